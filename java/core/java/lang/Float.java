package java.lang;

public final class Float extends Number implements Comparable<Float> {

  public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
  public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
  public static final float NaN = 0.0f / 0.0f;
  public static final float MIN_VALUE = 1.4e-45f;
  public static final float MAX_VALUE = 3.4028235e38f;
  public static final Class<Float> TYPE = Class.primitive('F');
  private static final long serialVersionUID = -2671257302660747028L;

  private final float value;

  public Float(float value) {
    this.value = value;
  }

  public Float(double value) {
    this((float) value);
  }

  public Float(String text) {
    this(parseFloat(text));
  }

  public static Float valueOf(float value) {
    return new Float(value);
  }

  public static Float valueOf(String text) {
    return new Float(text);
  }

  public static native float parseFloat(String text);

  public static native String toString(float value);

  public static native int floatToIntBits(float value);

  public static native float intBitsToFloat(int bits);

  public static boolean isNaN(float value) {
    return value != value;
  }

  public static boolean isInfinite(float value) {
    return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
  }

  public static int compare(float one, float other) {
    if (one < other) return -1;
    return one > other ? 1 : Integer.compare(floatToIntBits(one), floatToIntBits(other));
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
    return value;
  }

  public double doubleValue() {
    return value;
  }

  public int compareTo(Float other) {
    return compare(value, other.value);
  }

  public boolean equals(Object other) {
    return other instanceof Float && compareTo((Float) other) == 0;
  }

  public int hashCode() {
    return floatToIntBits(value);
  }

  public String toString() {
    return toString(value);
  }
}
