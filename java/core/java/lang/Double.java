package java.lang;

public final class Double extends Number implements Comparable<Double> {

  public static final double POSITIVE_INFINITY = 1.0 / 0.0;
  public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
  public static final double NaN = 0.0 / 0.0;
  public static final double MIN_VALUE = 4.9e-324;
  public static final double MAX_VALUE = 1.7976931348623157e308;
  public static final Class<Double> TYPE = Class.primitive('D');
  private static final long serialVersionUID = -9172774392245257468L;

  private final double value;

  public Double(double value) {
    this.value = value;
  }

  public Double(String text) {
    this(parseDouble(text));
  }

  public static Double valueOf(double value) {
    return new Double(value);
  }

  public static Double valueOf(String text) {
    return new Double(text);
  }

  public static native double parseDouble(String text);

  public static native String toString(double value);

  public static native long doubleToLongBits(double value);

  public static native double longBitsToDouble(long bits);

  public static boolean isNaN(double value) {
    return value != value;
  }

  public static boolean isInfinite(double value) {
    return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
  }

  public static int compare(double one, double other) {
    if (one < other) return -1;
    return one > other ? 1 : Long.compare(doubleToLongBits(one), doubleToLongBits(other));
  }

  public boolean isNaN() {
    return isNaN(value);
  }

  public boolean isInfinite() {
    return isInfinite(value);
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return value;
  }

  public int compareTo(Double other) {
    return compare(value, other.value);
  }

  public boolean equals(Object other) {
    return other instanceof Double && compareTo((Double) other) == 0;
  }

  public int hashCode() {
    return new Long(doubleToLongBits(value)).hashCode();
  }

  public String toString() {
    return toString(value);
  }
}
