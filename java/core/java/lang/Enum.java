package java.lang;

import java.io.Serializable;

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {

  private final String name;
  private final int ordinal;

  protected Enum(String name, int ordinal) {
    this.name = name;
    this.ordinal = ordinal;
  }

  public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
    for (T constant : type.getEnumConstants()) if (name.equals(constant.name())) return constant;
    throw new IllegalArgumentException("No enum constant " + type.getName().replace('$', '.') + "." + name);
  }

  public final String name() {
    return name;
  }

  public final int ordinal() {
    return ordinal;
  }

  public final int compareTo(E other) {
    return ordinal - other.ordinal();
  }

  public final Class<E> getDeclaringClass() {
    Class<?> type = getClass();
    return (Class<E>) (type.getSuperclass() == Enum.class ? type : type.getSuperclass());
  }

  public String toString() {
    return name;
  }
}
