package java.lang.reflect;

public final class Array {

  private Array() {}

  public static Object newInstance(Class<?> componentType, int length) {
    return newInstance(componentType, new int[] { length });
  }

  public static native Object newInstance(Class<?> componentType, int[] lengths);

  public static native int getLength(Object array);

  public static native Object get(Object array, int index);

  public static native void set(Object array, int index, Object value);

  /** The boxed value as another primitive type, which must be as wide as its own. */
  static native Object widen(Object value, Class<?> type);

  public static boolean getBoolean(Object array, int index) {
    return (Boolean) widen(get(array, index), boolean.class);
  }

  public static void setBoolean(Object array, int index, boolean value) {
    set(array, index, value);
  }

  public static byte getByte(Object array, int index) {
    return (Byte) widen(get(array, index), byte.class);
  }

  public static void setByte(Object array, int index, byte value) {
    set(array, index, value);
  }

  public static char getChar(Object array, int index) {
    return (Character) widen(get(array, index), char.class);
  }

  public static void setChar(Object array, int index, char value) {
    set(array, index, value);
  }

  public static short getShort(Object array, int index) {
    return (Short) widen(get(array, index), short.class);
  }

  public static void setShort(Object array, int index, short value) {
    set(array, index, value);
  }

  public static int getInt(Object array, int index) {
    return (Integer) widen(get(array, index), int.class);
  }

  public static void setInt(Object array, int index, int value) {
    set(array, index, value);
  }

  public static long getLong(Object array, int index) {
    return (Long) widen(get(array, index), long.class);
  }

  public static void setLong(Object array, int index, long value) {
    set(array, index, value);
  }

  public static float getFloat(Object array, int index) {
    return (Float) widen(get(array, index), float.class);
  }

  public static void setFloat(Object array, int index, float value) {
    set(array, index, value);
  }

  public static double getDouble(Object array, int index) {
    return (Double) widen(get(array, index), double.class);
  }

  public static void setDouble(Object array, int index, double value) {
    set(array, index, value);
  }
}
