package java.lang;

public final class Short extends Number implements Comparable<Short> {

  public static final short MIN_VALUE = -32768;
  public static final short MAX_VALUE = 32767;
  public static final int SIZE = 16;
  public static final Class<Short> TYPE = Class.primitive('S');
  private static final long serialVersionUID = 7515723908773894738L;
  private static final Short[] SMALL = new Short[256];

  private final short value;

  public Short(short value) {
    this.value = value;
  }

  public Short(String text) {
    this(parseShort(text));
  }

  public static Short valueOf(short value) {
    if (value < -128 || value > 127) return new Short(value);
    int index = value + 128;
    if (SMALL[index] == null) SMALL[index] = new Short(value);
    return SMALL[index];
  }

  public static Short valueOf(String text) {
    return valueOf(parseShort(text));
  }

  public static Short valueOf(String text, int radix) {
    return valueOf(parseShort(text, radix));
  }

  public static Short decode(String text) {
    return valueOf((short) Numerals.decode(text, MIN_VALUE, MAX_VALUE));
  }

  public static short parseShort(String text) {
    return parseShort(text, 10);
  }

  public static short parseShort(String text, int radix) {
    return (short) Numerals.parseSmall(text, radix, MIN_VALUE, MAX_VALUE);
  }

  public static String toString(short value) {
    return String.valueOf(value);
  }

  public static int compare(short one, short other) {
    return one - other;
  }

  public int intValue() {
    return value;
  }

  public long longValue() {
    return value;
  }

  public float floatValue() {
    return value;
  }

  public double doubleValue() {
    return value;
  }

  public int compareTo(Short other) {
    return compare(value, other.value);
  }

  public boolean equals(Object other) {
    return other instanceof Short && ((Short) other).value == value;
  }

  public int hashCode() {
    return value;
  }

  public String toString() {
    return toString(value);
  }
}
