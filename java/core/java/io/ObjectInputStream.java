package java.io;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class ObjectInputStream extends InputStream implements ObjectInput, ObjectStreamConstants {

  private final PushbackInputStream source;
  private final DataInputStream in;
  /** Reads what is in the blocks between objects. */
  private final DataInputStream data = new DataInputStream(this);
  private final List<Object> handles = new ArrayList<Object>();
  /** By negated priority. */
  private final Map<Integer, List<ObjectInputValidation>> validations = new TreeMap<
    Integer,
    List<ObjectInputValidation>
  >();
  private int leftInBlock;
  private int depth;
  private boolean resolves;
  /** While a class's readObject runs. */
  private Object current;
  private ObjectStreamClass currentClass;

  public ObjectInputStream(InputStream in) throws IOException {
    source = new PushbackInputStream(in);
    this.in = new DataInputStream(source);
    readStreamHeader();
  }

  public final Object readObject() throws IOException, ClassNotFoundException {
    if (hasBlockData() || peek() == TC_ENDBLOCKDATA) throw new OptionalDataException(leftInBlock);
    Object object;
    depth++;
    try {
      object = readContent(in.readByte());
    } finally {
      depth--;
    }
    if (depth == 0) {
      for (List<
        ObjectInputValidation
      > equals : validations.values()) for (ObjectInputValidation each : equals) each.validateObject();
      validations.clear();
    }
    return object;
  }

  public void defaultReadObject() throws IOException, ClassNotFoundException {
    if (current == null) throw new NotActiveException("not in call to readObject");
    readFields(current, currentClass);
  }

  public void registerValidation(ObjectInputValidation validation, int priority)
    throws NotActiveException, InvalidObjectException {
    if (depth == 0) throw new NotActiveException("stream inactive");
    if (validation == null) throw new InvalidObjectException("null callback");
    if (!validations.containsKey(-priority)) validations.put(-priority, new ArrayList<ObjectInputValidation>());
    validations.get(-priority).add(0, validation);
  }

  public int read() throws IOException {
    if (!hasBlockData()) return -1;
    leftInBlock--;
    return in.readUnsignedByte();
  }

  public int available() throws IOException {
    return source.available() > 0 && hasBlockData() ? leftInBlock : 0;
  }

  public void close() throws IOException {
    in.close();
  }

  public boolean readBoolean() throws IOException {
    return data.readBoolean();
  }

  public byte readByte() throws IOException {
    return data.readByte();
  }

  public int readUnsignedByte() throws IOException {
    return data.readUnsignedByte();
  }

  public short readShort() throws IOException {
    return data.readShort();
  }

  public int readUnsignedShort() throws IOException {
    return data.readUnsignedShort();
  }

  public char readChar() throws IOException {
    return data.readChar();
  }

  public int readInt() throws IOException {
    return data.readInt();
  }

  public long readLong() throws IOException {
    return data.readLong();
  }

  public float readFloat() throws IOException {
    return data.readFloat();
  }

  public double readDouble() throws IOException {
    return data.readDouble();
  }

  public String readLine() throws IOException {
    return data.readLine();
  }

  public String readUTF() throws IOException {
    return data.readUTF();
  }

  public void readFully(byte[] bytes) throws IOException {
    data.readFully(bytes);
  }

  public void readFully(byte[] bytes, int offset, int count) throws IOException {
    data.readFully(bytes, offset, count);
  }

  public int skipBytes(int count) throws IOException {
    return data.skipBytes(count);
  }

  protected Class<?> resolveClass(ObjectStreamClass described) throws IOException, ClassNotFoundException {
    return Class.forName(described.getName());
  }

  protected Object resolveObject(Object object) throws IOException {
    return object;
  }

  protected final boolean enableResolveObject(boolean enable) {
    boolean old = resolves;
    resolves = enable;
    return old;
  }

  protected void readStreamHeader() throws IOException {
    if (in.readShort() != STREAM_MAGIC || in.readShort() != STREAM_VERSION) throw new StreamCorruptedException(
      "invalid stream header"
    );
  }

  private int peek() throws IOException {
    int next = source.read();
    if (next >= 0) source.unread(next);
    return next;
  }

  private boolean hasBlockData() throws IOException {
    while (leftInBlock == 0) {
      int next = peek();
      if (next != TC_BLOCKDATA && next != TC_BLOCKDATALONG && next != TC_RESET) return false;
      source.read();
      if (next == TC_RESET) handles.clear();
      else leftInBlock = next == TC_BLOCKDATA ? in.readUnsignedByte() : in.readInt();
    }
    return true;
  }

  /** Passes over whatever a class wrote and has not read back. */
  private void skipToEndOfBlocks() throws IOException, ClassNotFoundException {
    while (hasBlockData() || peek() != TC_ENDBLOCKDATA) if (read() < 0) readObject();
    source.read();
  }

  private <T> T remember(T object) {
    handles.add(object);
    return object;
  }

  private Object readContent(byte tag) throws IOException, ClassNotFoundException {
    switch (tag) {
      case TC_NULL:
        return null;
      case TC_REFERENCE:
        int handle = in.readInt() - baseWireHandle;
        if (handle < 0 || handle >= handles.size()) throw new StreamCorruptedException("invalid handle value");
        return handles.get(handle);
      case TC_CLASSDESC:
        return readNewClass();
      case TC_CLASS:
        return remember(readClass().type);
      case TC_STRING:
      case TC_LONGSTRING:
        byte[] bytes = new byte[tag == TC_STRING ? in.readUnsignedShort() : (int) in.readLong()];
        in.readFully(bytes);
        return remember(DataInputStream.decodeUTF(bytes));
      case TC_ENUM:
      case TC_ARRAY:
      case TC_OBJECT:
        ObjectStreamClass described = readClass();
        int index = handles.size();
        Object object = tag == TC_OBJECT
          ? readInstance(described)
          : tag == TC_ARRAY
            ? readArray(described)
            : Enum.valueOf(remember((Class) described.type), (String) readObject());
        handles.set(index, resolves ? resolveObject(object) : object);
        return handles.get(index);
      default:
        throw new StreamCorruptedException("invalid type code: " + Integer.toHexString(tag & 0xff));
    }
  }

  private ObjectStreamClass readClass() throws IOException, ClassNotFoundException {
    Object described = readContent(in.readByte());
    if (described != null && !(described instanceof ObjectStreamClass)) throw new StreamCorruptedException(
      "a class was expected"
    );
    return (ObjectStreamClass) described;
  }

  private ObjectStreamClass readNewClass() throws IOException, ClassNotFoundException {
    ObjectStreamClass described = remember(new ObjectStreamClass(in.readUTF(), in.readLong(), in.readByte()));
    for (int left = in.readShort(); left > 0; left--) {
      char code = (char) in.readByte();
      String name = in.readUTF();
      described.slots.add(
        new ObjectStreamClass.Slot(
          name,
          code == 'L' || code == '[' ? (String) readObject() : String.valueOf(code),
          null
        )
      );
    }
    described.type = resolveClass(described);
    skipToEndOfBlocks();
    described.parent = readClass();
    ObjectStreamClass local = ObjectStreamClass.lookup(described.type);
    if (local == null) throw new InvalidClassException(described.name, "class invalid for deserialization");
    if (local.uid != described.uid && !described.type.isArray()) throw new InvalidClassException(
      described.name,
      "local class incompatible: stream classdesc serialVersionUID = " +
      described.uid +
      ", local class serialVersionUID = " +
      local.uid
    );
    return described;
  }

  private Object readArray(ObjectStreamClass described) throws IOException, ClassNotFoundException {
    int length = in.readInt();
    Object array = remember(Array.newInstance(described.type.getComponentType(), length));
    for (int index = 0; index < length; index++) Array.set(array, index, readValue(described.name.charAt(1)));
    return array;
  }

  private Object readInstance(ObjectStreamClass described) throws IOException, ClassNotFoundException {
    Class<?> constructed = described.type;
    while (!described.has(SC_EXTERNALIZABLE) && Serializable.class.isAssignableFrom(constructed)) constructed =
      constructed.getSuperclass();
    Object object = remember(ObjectStreamClass.instantiate(described.type, constructed));
    if (described.has(SC_EXTERNALIZABLE)) {
      ((Externalizable) object).readExternal(this);
      skipToEndOfBlocks();
    } else for (ObjectStreamClass part : described.lineage()) readPart(object, part);
    return object;
  }

  private void readPart(Object object, ObjectStreamClass part) throws IOException, ClassNotFoundException {
    Object outer = current;
    ObjectStreamClass outerClass = currentClass;
    current = object;
    currentClass = part;
    try {
      if (!part.callHook("readObject", object, ObjectInputStream.class, this)) readFields(object, part);
    } finally {
      current = outer;
      currentClass = outerClass;
    }
    if (part.has(SC_WRITE_METHOD)) skipToEndOfBlocks();
  }

  private void readFields(Object object, ObjectStreamClass part) throws IOException, ClassNotFoundException {
    for (ObjectStreamClass.Slot slot : part.slots) {
      Object value = readValue(slot.code());
      Field field = part.fieldFor(slot);
      try {
        if (field != null) field.set(object, value);
      } catch (IllegalAccessException impossible) {
        throw new InternalError(impossible.toString());
      }
    }
  }

  private Object readValue(char type) throws IOException, ClassNotFoundException {
    switch (type) {
      case 'Z':
        return in.readBoolean();
      case 'B':
        return in.readByte();
      case 'C':
        return in.readChar();
      case 'S':
        return in.readShort();
      case 'I':
        return in.readInt();
      case 'J':
        return in.readLong();
      case 'F':
        return in.readFloat();
      case 'D':
        return in.readDouble();
      default:
        return readObject();
    }
  }
}
