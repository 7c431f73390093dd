package java.text;

/** A number that is not negative, as 0.digits times ten to the power of `point`. Zero has no digits. */
final class Digits {

  final String digits;
  final int point;
  /** The double whose shortest form this is, or 0 if the digits are exact. */
  private final double approximated;

  private Digits(String digits, int point, double approximated) {
    int end = digits.length();
    while (end > 0 && digits.charAt(end - 1) == '0') end--;
    this.digits = digits.substring(0, end);
    this.point = end == 0 ? 0 : point;
    this.approximated = approximated;
  }

  static Digits of(double number) {
    return fromScientific(scientific(number, false), number);
  }

  static Digits of(long number) {
    String digits = Long.toString(number).replace("-", "");
    return new Digits(digits, digits.length(), 0);
  }

  /** To that many digits, by the double's exact value. A true half goes to the even neighbour. */
  Digits rounded(int count) {
    if (count >= digits.length()) return this;
    if (approximated != 0) {
      Digits exact = fromScientific(scientific(approximated, true), 0);
      return exact.rounded(count + exact.point - point);
    }
    if (count < 0) return of(0L);
    int beyondHalf = digits.substring(count).compareTo("5");
    if (beyondHalf < 0 || (beyondHalf == 0 && at(count - 1) % 2 == 0)) return new Digits(
      digits.substring(0, count),
      point,
      0
    );
    while (count > 0 && at(count - 1) == 9) count--;
    return count == 0
      ? new Digits("1", point + 1, 0)
      : new Digits(digits.substring(0, count - 1) + (at(count - 1) + 1), point, 0);
  }

  /** There are zeros without end on both sides. */
  int at(int index) {
    return index >= 0 && index < digits.length() ? digits.charAt(index) - '0' : 0;
  }

  private static Digits fromScientific(String text, double approximated) {
    int split = text.indexOf('e');
    return new Digits(
      text.substring(0, split).replace(".", ""),
      Integer.parseInt(text.substring(split + 1)) + 1,
      approximated
    );
  }

  /** As in 1.25e+3: with the fewest digits that tell it from other doubles, or with a hundred. */
  private static native String scientific(double number, boolean isExact);
}
