package java.lang;

/** A class of its own, so that the maths library is loaded only by programs that need it. */
final class Transcendental {

  private Transcendental() {}

  static native double sin(double angle);

  static native double cos(double angle);

  static native double tan(double angle);

  static native double asin(double value);

  static native double acos(double value);

  static native double atan(double value);

  static native double atan2(double y, double x);

  static native double exp(double value);

  static native double log(double value);

  static native double log10(double value);

  static native double pow(double base, double exponent);
}
