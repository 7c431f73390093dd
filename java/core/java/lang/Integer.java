package java.lang;

public final class Integer extends Number implements Comparable<Integer> {

  public static final int MIN_VALUE = 0x80000000;
  public static final int MAX_VALUE = 0x7fffffff;
  public static final int SIZE = 32;
  public static final Class<Integer> TYPE = Class.primitive('I');
  private static final long serialVersionUID = 1360826667806852920L;
  private static final Integer[] SMALL = new Integer[256];

  private final int value;

  public Integer(int value) {
    this.value = value;
  }

  public Integer(String text) {
    this(parseInt(text));
  }

  public static Integer valueOf(int value) {
    if (value < -128 || value > 127) return new Integer(value);
    int index = value + 128;
    if (SMALL[index] == null) SMALL[index] = new Integer(value);
    return SMALL[index];
  }

  public static Integer valueOf(String text) {
    return valueOf(parseInt(text));
  }

  public static Integer valueOf(String text, int radix) {
    return valueOf(parseInt(text, radix));
  }

  public static Integer decode(String text) {
    return valueOf((int) Numerals.decode(text, MIN_VALUE, MAX_VALUE));
  }

  public static int parseInt(String text) {
    return parseInt(text, 10);
  }

  public static int parseInt(String text, int radix) {
    return (int) Numerals.parse(text, radix, MIN_VALUE, MAX_VALUE);
  }

  public static String toString(int value) {
    return String.valueOf(value);
  }

  public static int compare(int one, int other) {
    return one < other ? -1 : one == other ? 0 : 1;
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

  public int compareTo(Integer other) {
    return compare(value, other.value);
  }

  public boolean equals(Object other) {
    return other instanceof Integer && ((Integer) other).value == value;
  }

  public int hashCode() {
    return value;
  }

  public String toString() {
    return toString(value);
  }

  public static String toString(int value, int radix) {
    return Numerals.signed(value, radix);
  }

  public static String toHexString(int value) {
    return Numerals.unsigned(value & 0xffffffffL, 16);
  }

  public static String toOctalString(int value) {
    return Numerals.unsigned(value & 0xffffffffL, 8);
  }

  public static String toBinaryString(int value) {
    return Numerals.unsigned(value & 0xffffffffL, 2);
  }

  public static int signum(int value) {
    return compare(value, 0);
  }

  public static int rotateLeft(int value, int count) {
    return (value << count) | (value >>> -count);
  }

  public static int rotateRight(int value, int count) {
    return rotateLeft(value, -count);
  }

  public static int bitCount(int value) {
    int count = 0;
    for (; value != 0; value &= value - 1) count++;
    return count;
  }

  public static int numberOfLeadingZeros(int value) {
    int count = SIZE;
    for (; value != 0; value >>>= 1) count--;
    return count;
  }

  public static int numberOfTrailingZeros(int value) {
    return bitCount(~value & (value - 1));
  }

  public static Integer getInteger(String property) {
    return getInteger(property, null);
  }

  public static Integer getInteger(String property, int otherwise) {
    return getInteger(property, valueOf(otherwise));
  }

  public static Integer getInteger(String property, Integer otherwise) {
    String text = System.getProperty(property);
    try {
      return text == null ? otherwise : decode(text);
    } catch (NumberFormatException notANumber) {
      return otherwise;
    }
  }
}
