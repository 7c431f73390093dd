package java.lang;

public final class Byte extends Number implements Comparable<Byte> {

  public static final byte MIN_VALUE = -128;
  public static final byte MAX_VALUE = 127;
  public static final int SIZE = 8;
  public static final Class<Byte> TYPE = Class.primitive('B');
  private static final long serialVersionUID = -7183698231559129828L;
  private static final Byte[] SMALL = new Byte[256];

  private final byte value;

  public Byte(byte value) {
    this.value = value;
  }

  public Byte(String text) {
    this(parseByte(text));
  }

  public static Byte valueOf(byte value) {
    int index = value + 128;
    if (SMALL[index] == null) SMALL[index] = new Byte(value);
    return SMALL[index];
  }

  public static Byte valueOf(String text) {
    return valueOf(parseByte(text));
  }

  public static Byte valueOf(String text, int radix) {
    return valueOf(parseByte(text, radix));
  }

  public static Byte decode(String text) {
    return valueOf((byte) Numerals.decode(text, MIN_VALUE, MAX_VALUE));
  }

  public static byte parseByte(String text) {
    return parseByte(text, 10);
  }

  public static byte parseByte(String text, int radix) {
    return (byte) Numerals.parseSmall(text, radix, MIN_VALUE, MAX_VALUE);
  }

  public static String toString(byte value) {
    return String.valueOf(value);
  }

  public static int compare(byte one, byte other) {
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

  public int compareTo(Byte other) {
    return compare(value, other.value);
  }

  public boolean equals(Object other) {
    return other instanceof Byte && ((Byte) other).value == value;
  }

  public int hashCode() {
    return value;
  }

  public String toString() {
    return toString(value);
  }
}
