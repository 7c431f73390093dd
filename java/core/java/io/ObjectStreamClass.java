package java.io;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the objects of a class are laid out in a stream, which need not be as the class is now. */
public class ObjectStreamClass implements ObjectStreamConstants {

  private static final Map<Class<?>, ObjectStreamClass> LOCAL = new HashMap<Class<?>, ObjectStreamClass>();

  final String name;
  final long uid;
  final int flags;
  final List<Slot> slots = new ArrayList<Slot>();
  Class<?> type;
  ObjectStreamClass parent;

  ObjectStreamClass(String name, long uid, int flags) {
    this.name = name;
    this.uid = uid;
    this.flags = flags;
  }

  public static synchronized ObjectStreamClass lookup(Class<?> type) {
    if (type == null || !Serializable.class.isAssignableFrom(type)) return null;
    if (!LOCAL.containsKey(type)) LOCAL.put(type, describe(type));
    return LOCAL.get(type);
  }

  public String getName() {
    return name;
  }

  public long getSerialVersionUID() {
    return uid;
  }

  public Class<?> forClass() {
    return type;
  }

  public String toString() {
    return name + ": static final long serialVersionUID = " + uid + "L;";
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** Its serialisable superclasses from the top down, then itself. */
  List<ObjectStreamClass> lineage() {
    List<ObjectStreamClass> all = parent == null ? new ArrayList<ObjectStreamClass>() : parent.lineage();
    all.add(this);
    return all;
  }

  /** Null if the class has no such field today. */
  Field fieldFor(Slot slot) {
    for (Slot local : lookup(type).slots) if (
      local.name.equals(slot.name) && local.code() == slot.code()
    ) return local.field;
    return null;
  }

  /** Calls the class's own writeObject or readObject, and says whether it has one. */
  boolean callHook(String hookName, Object object, Class<?> streamType, Object stream)
    throws IOException, ClassNotFoundException {
    Method hook = findHook(type, hookName, streamType);
    try {
      if (hook != null) hook.invoke(object, stream);
      return hook != null;
    } catch (IllegalAccessException impossible) {
      throw new InternalError(impossible.toString());
    } catch (InvocationTargetException failure) {
      throw ObjectStreamClass.<IOException>rethrown(failure.getCause$());
    }
  }

  static Object valueOf(Field field, Object object) {
    try {
      return field.get(object);
    } catch (IllegalAccessException impossible) {
      throw new InternalError(impossible.toString());
    }
  }

  static native String descriptorOf(Class<?> type);

  /** Runs only the constructor of that superclass, which takes no arguments. */
  static native Object instantiate(Class<?> type, Class<?> constructed) throws InvalidClassException;

  private static <E extends Throwable> E rethrown(Throwable exception) throws E {
    throw (E) exception;
  }

  private static ObjectStreamClass describe(Class<?> type) {
    boolean isEnum = Enum.class.isAssignableFrom(type);
    int flags = Externalizable.class.isAssignableFrom(type)
      ? SC_EXTERNALIZABLE | SC_BLOCK_DATA
      : SC_SERIALIZABLE | (isEnum ? SC_ENUM : 0);
    if (findHook(type, "writeObject", ObjectOutputStream.class) != null) flags |= SC_WRITE_METHOD;
    ObjectStreamClass described = new ObjectStreamClass(type.getName(), isEnum ? 0 : uidOf(type), flags);
    described.type = type;
    described.parent = lookup(type.getSuperclass());
    if (isEnum || described.has(SC_EXTERNALIZABLE)) return described;
    for (Field field : type.getDeclaredFields()) {
      field.setAccessible(true);
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) described.slots.add(
        new Slot(field.getName(), descriptorOf(field.getType()), field)
      );
    }
    Collections.sort(described.slots);
    return described;
  }

  private static Method findHook(Class<?> type, String name, Class<?> streamType) {
    for (Method method : type.getDeclaredMethods()) {
      method.setAccessible(true);
      if (
        method.getName().equals(name) &&
        Modifier.isPrivate(method.getModifiers()) &&
        Arrays.equals(method.getParameterTypes(), new Object[] { streamType })
      ) return method;
    }
    return null;
  }

  private static native long uidOf(Class<?> type);

  /** A field in the stream. Those of primitive types come first. */
  static final class Slot implements Comparable<Slot> {

    final String name;
    final String descriptor;
    final Field field;

    Slot(String name, String descriptor, Field field) {
      this.name = name;
      this.descriptor = descriptor.intern();
      this.field = field;
    }

    char code() {
      return descriptor.charAt(0);
    }

    boolean isPrimitive() {
      return descriptor.length() == 1;
    }

    public int compareTo(Slot other) {
      return isPrimitive() == other.isPrimitive() ? name.compareTo(other.name) : isPrimitive() ? -1 : 1;
    }
  }
}
