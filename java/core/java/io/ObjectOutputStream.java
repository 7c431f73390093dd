package java.io;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.Map;

public class ObjectOutputStream extends OutputStream implements ObjectOutput, ObjectStreamConstants {

  private static final int MAX_BLOCK = 1024;
  private static final int MAX_SHORT_BLOCK = 255;

  private final DataOutputStream out;
  /** What a program writes between objects goes into blocks. */
  private final ByteArrayOutputStream block = new ByteArrayOutputStream();
  private final DataOutputStream data = new DataOutputStream(block);
  private final Map<Identity, Integer> handles = new HashMap<Identity, Integer>();
  private boolean replaces;
  /** While a class's writeObject runs. */
  private Object current;
  private ObjectStreamClass currentClass;

  public ObjectOutputStream(OutputStream out) throws IOException {
    this.out = new DataOutputStream(out);
    writeStreamHeader();
  }

  public final void writeObject(Object object) throws IOException {
    drain();
    if (writeIfKnown(object)) return;
    if (object instanceof Class) {
      out.write(TC_CLASS);
      writeClass(ObjectStreamClass.lookup((Class<?>) object));
      remember(object);
      return;
    }
    Object written = replaces ? replaceObject(object) : object;
    if (written == object || !writeIfKnown(written)) writeNew(written, object);
  }

  public void defaultWriteObject() throws IOException {
    if (current == null) throw new NotActiveException("not in call to writeObject");
    drain();
    writeFields(current, currentClass);
  }

  public void reset() throws IOException {
    drain();
    out.write(TC_RESET);
    handles.clear();
  }

  public void write(int value) throws IOException {
    block.write(value);
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    block.write(bytes, offset, count);
  }

  public void flush() throws IOException {
    drain();
    out.flush();
  }

  public void close() throws IOException {
    flush();
    out.close();
  }

  public void writeBoolean(boolean value) throws IOException {
    data.writeBoolean(value);
  }

  public void writeByte(int value) throws IOException {
    data.writeByte(value);
  }

  public void writeShort(int value) throws IOException {
    data.writeShort(value);
  }

  public void writeChar(int value) throws IOException {
    data.writeChar(value);
  }

  public void writeInt(int value) throws IOException {
    data.writeInt(value);
  }

  public void writeLong(long value) throws IOException {
    data.writeLong(value);
  }

  public void writeFloat(float value) throws IOException {
    data.writeFloat(value);
  }

  public void writeDouble(double value) throws IOException {
    data.writeDouble(value);
  }

  public void writeBytes(String value) throws IOException {
    data.writeBytes(value);
  }

  public void writeChars(String value) throws IOException {
    data.writeChars(value);
  }

  public void writeUTF(String value) throws IOException {
    data.writeUTF(value);
  }

  protected void annotateClass(Class<?> type) throws IOException {}

  protected Object replaceObject(Object object) throws IOException {
    return object;
  }

  protected final boolean enableReplaceObject(boolean enable) {
    boolean old = replaces;
    replaces = enable;
    return old;
  }

  protected void writeStreamHeader() throws IOException {
    out.writeShort(STREAM_MAGIC);
    out.writeShort(STREAM_VERSION);
  }

  protected void drain() throws IOException {
    if (block.size() == 0) return;
    byte[] bytes = block.toByteArray();
    block.reset();
    for (int start = 0; start < bytes.length; start += MAX_BLOCK) {
      int count = Math.min(MAX_BLOCK, bytes.length - start);
      out.write(count > MAX_SHORT_BLOCK ? TC_BLOCKDATALONG : TC_BLOCKDATA);
      if (count > MAX_SHORT_BLOCK) out.writeInt(count);
      else out.write(count);
      out.write(bytes, start, count);
    }
  }

  private void remember(Object object) {
    handles.put(new Identity(object), baseWireHandle + handles.size());
  }

  private boolean writeIfKnown(Object object) throws IOException {
    Integer handle = handles.get(new Identity(object));
    if (object == null) out.write(TC_NULL);
    else if (handle != null) {
      out.write(TC_REFERENCE);
      out.writeInt(handle);
    }
    return object == null || handle != null;
  }

  private void writeNew(Object object, Object original) throws IOException {
    if (object instanceof String) {
      remember(original);
      writeString((String) object);
      return;
    }
    boolean isEnum = object instanceof Enum;
    Class<?> type = isEnum ? ((Enum<?>) object).getDeclaringClass() : object.getClass();
    ObjectStreamClass described = ObjectStreamClass.lookup(type);
    if (described == null) throw new NotSerializableException(type.getName());
    out.write(type.isArray() ? TC_ARRAY : isEnum ? TC_ENUM : TC_OBJECT);
    writeClass(described);
    remember(original);
    if (isEnum) writeObject(new String(((Enum<?>) object).name()));
    else if (type.isArray()) {
      out.writeInt(Array.getLength(object));
      for (int index = 0; index < Array.getLength(object); index++) writeValue(
        described.name.charAt(1),
        Array.get(object, index)
      );
    } else if (described.has(SC_EXTERNALIZABLE)) {
      ((Externalizable) object).writeExternal(this);
      endBlocks();
    } else for (ObjectStreamClass part : described.lineage()) writePart(object, part);
  }

  private void writeString(String text) throws IOException {
    byte[] bytes = DataOutputStream.encodeUTF(text);
    boolean isLong = bytes.length > DataOutputStream.MAX_UTF_BYTES;
    out.write(isLong ? TC_LONGSTRING : TC_STRING);
    if (isLong) out.writeLong(bytes.length);
    else out.writeShort(bytes.length);
    out.write(bytes);
  }

  private void writeClass(ObjectStreamClass described) throws IOException {
    if (writeIfKnown(described)) return;
    out.write(TC_CLASSDESC);
    remember(described);
    out.writeUTF(described.name);
    out.writeLong(described.uid);
    out.write(described.flags);
    out.writeShort(described.slots.size());
    for (ObjectStreamClass.Slot slot : described.slots) {
      out.write(slot.code());
      out.writeUTF(slot.name);
      if (!slot.isPrimitive() && !writeIfKnown(slot.descriptor)) writeNew(slot.descriptor, slot.descriptor);
    }
    annotateClass(described.type);
    endBlocks();
    writeClass(described.parent);
  }

  private void writePart(Object object, ObjectStreamClass part) throws IOException {
    if (!part.has(SC_WRITE_METHOD)) {
      writeFields(object, part);
      return;
    }
    Object outer = current;
    ObjectStreamClass outerClass = currentClass;
    current = object;
    currentClass = part;
    try {
      part.callHook("writeObject", object, ObjectOutputStream.class, this);
    } catch (ClassNotFoundException failure) {
      throw new IOException(failure);
    } finally {
      current = outer;
      currentClass = outerClass;
    }
    endBlocks();
  }

  private void writeFields(Object object, ObjectStreamClass part) throws IOException {
    for (ObjectStreamClass.Slot slot : part.slots) writeValue(
      slot.code(),
      ObjectStreamClass.valueOf(slot.field, object)
    );
  }

  private void writeValue(char type, Object value) throws IOException {
    if (type == 'Z') out.writeBoolean((Boolean) value);
    else if (type == 'B') out.writeByte((Byte) value);
    else if (type == 'C') out.writeChar((Character) value);
    else if (type == 'S') out.writeShort((Short) value);
    else if (type == 'I') out.writeInt((Integer) value);
    else if (type == 'J') out.writeLong((Long) value);
    else if (type == 'F') out.writeFloat((Float) value);
    else if (type == 'D') out.writeDouble((Double) value);
    else writeObject(value);
  }

  private void endBlocks() throws IOException {
    drain();
    out.write(TC_ENDBLOCKDATA);
  }

  private static final class Identity {

    private final Object object;

    Identity(Object object) {
      this.object = object;
    }

    public boolean equals(Object other) {
      return ((Identity) other).object == object;
    }

    public int hashCode() {
      return System.identityHashCode(object);
    }
  }
}
