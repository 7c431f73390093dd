package java.lang;

import java.io.Serializable;

public final class Boolean implements Serializable, Comparable<Boolean> {

  public static final Boolean TRUE = new Boolean(true);
  public static final Boolean FALSE = new Boolean(false);
  public static final Class<Boolean> TYPE = Class.primitive('Z');
  private static final long serialVersionUID = -3665804199014368530L;

  private final boolean value;

  public Boolean(boolean value) {
    this.value = value;
  }

  public Boolean(String text) {
    this(parseBoolean(text));
  }

  public static Boolean valueOf(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Boolean valueOf(String text) {
    return valueOf(parseBoolean(text));
  }

  public static boolean parseBoolean(String text) {
    return "true".equalsIgnoreCase(text);
  }

  public static boolean getBoolean(String property) {
    return parseBoolean(System.getProperty(property));
  }

  public static String toString(boolean value) {
    return String.valueOf(value);
  }

  public boolean booleanValue() {
    return value;
  }

  public int compareTo(Boolean other) {
    return value == other.value ? 0 : value ? 1 : -1;
  }

  public boolean equals(Object other) {
    return other instanceof Boolean && ((Boolean) other).value == value;
  }

  public int hashCode() {
    return value ? 1231 : 1237;
  }

  public String toString() {
    return toString(value);
  }
}
