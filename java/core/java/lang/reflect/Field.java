package java.lang.reflect;

public final class Field extends AccessibleObject implements Member {

  private Field() {}

  public native Class<?> getType();

  public Object get(Object object) throws IllegalAccessException {
    checkAccess();
    return read(object);
  }

  public void set(Object object, Object value) throws IllegalAccessException {
    checkAccess();
    if (
      Modifier.isFinal(modifiers) && (!isAccessible() || Modifier.isStatic(modifiers))
    ) throw new IllegalAccessException(name + " is final");
    write(object, value);
  }

  public boolean getBoolean(Object object) throws IllegalAccessException {
    return (Boolean) Array.widen(get(object), boolean.class);
  }

  public void setBoolean(Object object, boolean value) throws IllegalAccessException {
    set(object, value);
  }

  public byte getByte(Object object) throws IllegalAccessException {
    return (Byte) Array.widen(get(object), byte.class);
  }

  public void setByte(Object object, byte value) throws IllegalAccessException {
    set(object, value);
  }

  public char getChar(Object object) throws IllegalAccessException {
    return (Character) Array.widen(get(object), char.class);
  }

  public void setChar(Object object, char value) throws IllegalAccessException {
    set(object, value);
  }

  public short getShort(Object object) throws IllegalAccessException {
    return (Short) Array.widen(get(object), short.class);
  }

  public void setShort(Object object, short value) throws IllegalAccessException {
    set(object, value);
  }

  public int getInt(Object object) throws IllegalAccessException {
    return (Integer) Array.widen(get(object), int.class);
  }

  public void setInt(Object object, int value) throws IllegalAccessException {
    set(object, value);
  }

  public long getLong(Object object) throws IllegalAccessException {
    return (Long) Array.widen(get(object), long.class);
  }

  public void setLong(Object object, long value) throws IllegalAccessException {
    set(object, value);
  }

  public float getFloat(Object object) throws IllegalAccessException {
    return (Float) Array.widen(get(object), float.class);
  }

  public void setFloat(Object object, float value) throws IllegalAccessException {
    set(object, value);
  }

  public double getDouble(Object object) throws IllegalAccessException {
    return (Double) Array.widen(get(object), double.class);
  }

  public void setDouble(Object object, double value) throws IllegalAccessException {
    set(object, value);
  }

  public String toString() {
    return modifierText() + typeName(getType()) + " " + declaringClass.getName() + "." + name;
  }

  private native Object read(Object object);

  private native void write(Object object, Object value);
}
