package java.lang;

import java.util.Random;

public final class Math {

  public static final double E = 2.718281828459045;
  public static final double PI = 3.141592653589793;

  private static Random random;

  private Math() {}

  public static double sin(double angle) {
    return Transcendental.sin(angle);
  }

  public static double cos(double angle) {
    return Transcendental.cos(angle);
  }

  public static double tan(double angle) {
    return Transcendental.tan(angle);
  }

  public static double asin(double value) {
    return Transcendental.asin(value);
  }

  public static double acos(double value) {
    return Transcendental.acos(value);
  }

  public static double atan(double value) {
    return Transcendental.atan(value);
  }

  public static double atan2(double y, double x) {
    return Transcendental.atan2(y, x);
  }

  public static double exp(double value) {
    return Transcendental.exp(value);
  }

  public static double log(double value) {
    return Transcendental.log(value);
  }

  public static double log10(double value) {
    return Transcendental.log10(value);
  }

  public static double pow(double base, double exponent) {
    return Transcendental.pow(base, exponent);
  }

  public static native double sqrt(double value);

  public static native double ceil(double value);

  public static native double floor(double value);

  public static native double rint(double value);

  public static native double IEEEremainder(double dividend, double divisor);

  public static int round(float value) {
    return (int) nearest(value);
  }

  public static long round(double value) {
    return (long) nearest(value);
  }

  public static double toRadians(double degrees) {
    return degrees * (PI / 180);
  }

  public static double toDegrees(double radians) {
    return radians * (180 / PI);
  }

  public static synchronized double random() {
    if (random == null) random = new Random();
    return random.nextDouble();
  }

  public static int abs(int value) {
    return value < 0 ? -value : value;
  }

  public static long abs(long value) {
    return value < 0 ? -value : value;
  }

  public static float abs(float value) {
    return value <= 0 ? 0 - value : value;
  }

  public static double abs(double value) {
    return value <= 0 ? 0 - value : value;
  }

  public static double signum(double value) {
    return value > 0 ? 1 : value < 0 ? -1 : value;
  }

  public static int max(int one, int other) {
    return one > other ? one : other;
  }

  public static long max(long one, long other) {
    return one > other ? one : other;
  }

  public static native float max(float one, float other);

  public static native double max(double one, double other);

  public static int min(int one, int other) {
    return one < other ? one : other;
  }

  public static long min(long one, long other) {
    return one < other ? one : other;
  }

  public static native float min(float one, float other);

  public static native double min(double one, double other);

  /** A half goes up. */
  private static native double nearest(double value);
}
