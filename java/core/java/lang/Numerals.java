package java.lang;

/** Whole numbers as text. */
final class Numerals {

  private Numerals() {}

  static native String signed(long value, int radix);

  static native String unsigned(long value, int radix);

  static long parse(String text, int radix, long min, long max) {
    if (text == null) throw new NumberFormatException("Cannot parse null string");
    boolean isNegative = text.startsWith("-");
    int start = isNegative || text.startsWith("+") ? 1 : 0;
    if (start == text.length()) throw notANumber(text, radix);
    // The sum is kept negative, because the least number has no positive twin.
    long limit = isNegative ? min : -max;
    long sum = 0;
    for (int index = start; index < text.length(); index++) {
      int digit = Character.digit(text.charAt(index), radix);
      if (digit < 0 || sum < (limit + digit) / radix) throw notANumber(text, radix);
      sum = sum * radix - digit;
    }
    return isNegative ? sum : -sum;
  }

  static int parseSmall(String text, int radix, int min, int max) {
    int value = Integer.parseInt(text, radix);
    if (value < min || value > max) throw new NumberFormatException(
      "Value out of range. Value:\"" + text + "\" Radix:" + radix
    );
    return value;
  }

  /** Takes the prefixes 0x and # for hexadecimal, and 0 for octal. */
  static long decode(String text, long min, long max) {
    String sign = text.startsWith("-") || text.startsWith("+") ? text.substring(0, 1) : "";
    String rest = text.substring(sign.length());
    int prefix = rest.startsWith("0x") || rest.startsWith("0X") ? 2 : rest.startsWith("#") ? 1 : 0;
    int radix = prefix > 0 ? 16 : rest.startsWith("0") ? 8 : 10;
    if (rest.startsWith("-", prefix) || rest.startsWith("+", prefix)) throw notANumber(text, radix);
    return parse(sign + rest.substring(prefix), radix, min, max);
  }

  private static NumberFormatException notANumber(String text, int radix) {
    return new NumberFormatException(
      "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix)
    );
  }
}
