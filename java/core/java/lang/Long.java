package java.lang;

public final class Long extends Number implements Comparable<Long> {

  public static final long MIN_VALUE = 0x8000000000000000L;
  public static final long MAX_VALUE = 0x7fffffffffffffffL;
  public static final int SIZE = 64;
  public static final Class<Long> TYPE = Class.primitive('J');
  private static final long serialVersionUID = 4290774380558885855L;
  private static final Long[] SMALL = new Long[256];

  private final long value;

  public Long(long value) {
    this.value = value;
  }

  public Long(String text) {
    this(parseLong(text));
  }

  public static Long valueOf(long value) {
    if (value < -128 || value > 127) return new Long(value);
    int index = (int) value + 128;
    if (SMALL[index] == null) SMALL[index] = new Long(value);
    return SMALL[index];
  }

  public static Long valueOf(String text) {
    return valueOf(parseLong(text));
  }

  public static Long valueOf(String text, int radix) {
    return valueOf(parseLong(text, radix));
  }

  public static Long decode(String text) {
    return valueOf(Numerals.decode(text, MIN_VALUE, MAX_VALUE));
  }

  public static long parseLong(String text) {
    return parseLong(text, 10);
  }

  public static long parseLong(String text, int radix) {
    return Numerals.parse(text, radix, MIN_VALUE, MAX_VALUE);
  }

  public static String toString(long value) {
    return String.valueOf(value);
  }

  public static int compare(long one, long other) {
    return one < other ? -1 : one == other ? 0 : 1;
  }

  public int intValue() {
    return (int) value;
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

  public int compareTo(Long other) {
    return compare(value, other.value);
  }

  public boolean equals(Object other) {
    return other instanceof Long && ((Long) other).value == value;
  }

  public int hashCode() {
    return (int) (value ^ (value >>> 32));
  }

  public String toString() {
    return toString(value);
  }

  public static String toString(long value, int radix) {
    return Numerals.signed(value, radix);
  }

  public static String toHexString(long value) {
    return Numerals.unsigned(value, 16);
  }

  public static String toOctalString(long value) {
    return Numerals.unsigned(value, 8);
  }

  public static String toBinaryString(long value) {
    return Numerals.unsigned(value, 2);
  }

  public static int signum(long value) {
    return compare(value, 0);
  }

  public static long rotateLeft(long value, int count) {
    return (value << count) | (value >>> -count);
  }

  public static long rotateRight(long value, int count) {
    return rotateLeft(value, -count);
  }

  public static int bitCount(long value) {
    int count = 0;
    for (; value != 0; value &= value - 1) count++;
    return count;
  }

  public static int numberOfLeadingZeros(long value) {
    int count = SIZE;
    for (; value != 0; value >>>= 1) count--;
    return count;
  }

  public static int numberOfTrailingZeros(long value) {
    return bitCount(~value & (value - 1));
  }

  public static Long getLong(String property) {
    return getLong(property, null);
  }

  public static Long getLong(String property, long otherwise) {
    return getLong(property, valueOf(otherwise));
  }

  public static Long getLong(String property, Long otherwise) {
    String text = System.getProperty(property);
    try {
      return text == null ? otherwise : decode(text);
    } catch (NumberFormatException notANumber) {
      return otherwise;
    }
  }
}
