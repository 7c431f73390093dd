package java.text;

import java.util.Arrays;
import java.util.List;

public class DecimalFormat extends NumberFormat {

  private static final String NUMERALS = "#0,.";
  private static final char CURRENCY = '\u00a4';
  private static final char PER_MILLE = '\u2030';

  private DecimalFormatSymbols symbols;
  private String positivePrefix, positiveSuffix, negativePrefix, negativeSuffix;
  private int multiplier;
  private int groupingSize;
  private boolean decimalSeparatorAlwaysShown;
  /** 0 if there is no exponent. */
  private int exponentDigits;

  public DecimalFormat() {
    this("#,##0.###");
  }

  public DecimalFormat(String pattern) {
    this(pattern, new DecimalFormatSymbols());
  }

  public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
    this.symbols = (DecimalFormatSymbols) symbols.clone();
    applyPattern(pattern);
  }

  public StringBuffer format(double number, StringBuffer result, FieldPosition position) {
    if (Double.isNaN(number)) return result.append(symbols.getNaN());
    double scaled = number * multiplier;
    return format(
      Double.isInfinite(scaled) ? null : Digits.of(Math.abs(scaled)),
      Double.compare(scaled, 0) < 0,
      result,
      position
    );
  }

  public StringBuffer format(long number, StringBuffer result, FieldPosition position) {
    long scaled = number * multiplier;
    if (multiplier != 0 && scaled / multiplier != number) return format((double) number, result, position);
    return format(Digits.of(scaled), scaled < 0, result, position);
  }

  public Number parse(String text, ParsePosition position) {
    int start = position.getIndex();
    if (text.startsWith(symbols.getNaN(), start)) {
      position.setIndex(start + symbols.getNaN().length());
      return Double.NaN;
    }
    ParsePosition positive = new ParsePosition(start);
    ParsePosition negative = new ParsePosition(start);
    String asPositive = scan(text, positive, positivePrefix, positiveSuffix);
    String asNegative = scan(text, negative, negativePrefix, negativeSuffix);
    if (asPositive == null && asNegative == null) {
      position.setErrorIndex(start);
      return null;
    }
    position.setIndex(Math.max(positive.getIndex(), negative.getIndex()));
    return toNumber(negative.getIndex() > positive.getIndex() ? "-" + asNegative : asPositive);
  }

  public void applyPattern(String pattern) {
    boolean[] isLiteral = findLiterals(pattern);
    int split = 0;
    while (split < pattern.length() && (isLiteral[split] || pattern.charAt(split) != ';')) split++;
    multiplier = 1;
    String[] positive = splitPattern(pattern.substring(0, split));
    String[] negative = split + 1 < pattern.length() ? splitPattern(pattern.substring(split + 1)) : positive;
    positivePrefix = positive[0];
    positiveSuffix = positive[2];
    negativePrefix = negative[0].equals(positivePrefix) && negative[2].equals(positiveSuffix)
      ? symbols.getMinusSign() + positivePrefix
      : negative[0];
    negativeSuffix = negative[2];
    applyNumerals(pattern.isEmpty() ? "#,###.################" : positive[1]);
  }

  public void applyLocalizedPattern(String pattern) {
    applyPattern(translate(pattern, symbols.patternCharacters(), DecimalFormatSymbols.PATTERN_CHARACTERS));
  }

  public String toPattern() {
    boolean hasOwnNegative =
      !negativePrefix.equals(symbols.getMinusSign() + positivePrefix) || !negativeSuffix.equals(positiveSuffix);
    return (
      patternFor(positivePrefix, positiveSuffix) +
      (hasOwnNegative ? ";" + patternFor(negativePrefix, negativeSuffix) : "")
    );
  }

  public String toLocalizedPattern() {
    return translate(toPattern(), DecimalFormatSymbols.PATTERN_CHARACTERS, symbols.patternCharacters());
  }

  public DecimalFormatSymbols getDecimalFormatSymbols() {
    return (DecimalFormatSymbols) symbols.clone();
  }

  public void setDecimalFormatSymbols(DecimalFormatSymbols replacement) {
    negativePrefix = negativePrefix.replace(symbols.getMinusSign(), replacement.getMinusSign());
    symbols = (DecimalFormatSymbols) replacement.clone();
  }

  public String getPositivePrefix() {
    return positivePrefix;
  }

  public void setPositivePrefix(String text) {
    positivePrefix = text;
  }

  public String getPositiveSuffix() {
    return positiveSuffix;
  }

  public void setPositiveSuffix(String text) {
    positiveSuffix = text;
  }

  public String getNegativePrefix() {
    return negativePrefix;
  }

  public void setNegativePrefix(String text) {
    negativePrefix = text;
  }

  public String getNegativeSuffix() {
    return negativeSuffix;
  }

  public void setNegativeSuffix(String text) {
    negativeSuffix = text;
  }

  public int getMultiplier() {
    return multiplier;
  }

  public void setMultiplier(int multiplier) {
    this.multiplier = multiplier;
  }

  public int getGroupingSize() {
    return groupingSize;
  }

  public void setGroupingSize(int size) {
    groupingSize = size;
  }

  public boolean isDecimalSeparatorAlwaysShown() {
    return decimalSeparatorAlwaysShown;
  }

  public void setDecimalSeparatorAlwaysShown(boolean flag) {
    decimalSeparatorAlwaysShown = flag;
  }

  List<Object> settings() {
    return Arrays.<Object>asList(super.settings(), toPattern(), multiplier, symbols);
  }

  /** No digits means infinity. */
  private StringBuffer format(Digits number, boolean isNegative, StringBuffer result, FieldPosition position) {
    result.append(isNegative ? negativePrefix : positivePrefix);
    if (number == null) position.append(result, INTEGER_FIELD, symbols.getInfinity());
    else if (exponentDigits > 0) appendScientific(number, result, position);
    else {
      Digits rounded = number.rounded(number.point + getMaximumFractionDigits());
      appendDigits(rounded, rounded.point, getMinimumFractionDigits(), result, position);
    }
    return result.append(isNegative ? negativeSuffix : positiveSuffix);
  }

  private void appendScientific(Digits number, StringBuffer result, FieldPosition position) {
    int most = getMaximumIntegerDigits();
    Digits rounded = number.rounded(most + getMaximumFractionDigits());
    // With spare places before the point, the exponent is a multiple of their number.
    boolean isEngineering = most > Math.max(1, getMinimumIntegerDigits());
    int whole = isEngineering ? ((((rounded.point - 1) % most) + most) % most) + 1 : getMinimumIntegerDigits();
    int exponent = rounded.digits.isEmpty() ? 0 : rounded.point - whole;
    if (rounded.digits.isEmpty()) whole = getMinimumIntegerDigits();
    appendDigits(rounded, whole, getMinimumIntegerDigits() + getMinimumFractionDigits() - whole, result, position);
    result.append('E').append(exponent < 0 ? String.valueOf(symbols.getMinusSign()) : "");
    Digits power = Digits.of((long) exponent);
    for (int index = Math.min(0, power.point - exponentDigits); index < power.point; index++) result.append(
      digit(power, index)
    );
  }

  private void appendDigits(Digits number, int point, int leastFraction, StringBuffer result, FieldPosition position) {
    int fractionLength = Math.max(leastFraction, number.digits.length() - point);
    int wholeLength = Math.min(Math.max(point, getMinimumIntegerDigits()), getMaximumIntegerDigits());
    StringBuilder whole = new StringBuilder();
    for (int left = wholeLength; left > 0; left--) {
      whole.append(digit(number, point - left));
      if (isGroupingUsed() && groupingSize > 0 && left > 1 && (left - 1) % groupingSize == 0) whole.append(
        symbols.getGroupingSeparator()
      );
    }
    if (wholeLength <= 0 && fractionLength <= 0) whole.append(symbols.getZeroDigit());
    position.append(result, INTEGER_FIELD, whole.toString());
    if (fractionLength > 0 || decimalSeparatorAlwaysShown) result.append(symbols.getDecimalSeparator());
    StringBuilder fraction = new StringBuilder();
    for (int index = 0; index < fractionLength; index++) fraction.append(digit(number, point + index));
    position.append(result, FRACTION_FIELD, fraction.toString());
  }

  private char digit(Digits number, int index) {
    return (char) (symbols.getZeroDigit() + number.at(index));
  }

  /** The number between that prefix and that suffix, as Double.parseDouble takes it. Null if there is none. */
  private String scan(String text, ParsePosition position, String prefix, String suffix) {
    if (!text.startsWith(prefix, position.getIndex())) return null;
    int end = position.getIndex() + prefix.length();
    StringBuilder plain = new StringBuilder();
    if (text.startsWith(symbols.getInfinity(), end)) {
      plain.append("Infinity");
      end += symbols.getInfinity().length();
    } else end = scanDigits(text, end, plain);
    if (plain.length() == 0 || plain.toString().equals(".") || !text.startsWith(suffix, end)) return null;
    position.setIndex(end + suffix.length());
    return plain.toString();
  }

  private int scanDigits(String text, int end, StringBuilder plain) {
    for (int index = end; index < text.length(); index++) {
      char c = text.charAt(index);
      boolean isWhole = plain.indexOf(".") < 0;
      if (c == symbols.getGroupingSeparator() && isGroupingUsed() && isWhole) continue;
      if (c == symbols.getDecimalSeparator() && isWhole && !isParseIntegerOnly()) plain.append('.');
      else if (Character.isDigit(c)) plain.append(Character.digit(c, 10));
      else break;
      end = index + 1;
    }
    int first = end + (text.startsWith("E-", end) ? 2 : 1);
    int last = first;
    while (
      text.startsWith("E", end) && last < text.length() && text.charAt(last) >= '0' && text.charAt(last) <= '9'
    ) last++;
    if (last == first || plain.length() == 0) return end;
    plain.append(text.substring(end, last));
    return last;
  }

  private Number toNumber(String plain) {
    double value = Double.parseDouble(plain) / multiplier;
    if (value != Math.rint(value) || Double.compare(value, -0.0) == 0 || Math.abs(value) > Long.MAX_VALUE) return value;
    try {
      return Long.parseLong(plain) / multiplier;
    } catch (NumberFormatException hasPointOrExponent) {
      return (long) value;
    }
  }

  /** The prefix, the numerals and the suffix. */
  private String[] splitPattern(String pattern) {
    String[] parts = { "", "", "" };
    boolean[] isLiteral = findLiterals(pattern);
    for (int index = 0; index < pattern.length(); index++) {
      char c = pattern.charAt(index);
      boolean isExponent = pattern.startsWith("E0", index) && !parts[1].isEmpty() && parts[2].isEmpty();
      if (!isLiteral[index] && (NUMERALS.indexOf(c) >= 0 || isExponent)) {
        parts[1] += c;
        continue;
      }
      boolean isDoubled = !isLiteral[index] && c == CURRENCY && pattern.startsWith("" + CURRENCY, index + 1);
      parts[parts[1].isEmpty() ? 0 : 2] += isDoubled
        ? symbols.getInternationalCurrencySymbol()
        : isLiteral[index] ? String.valueOf(c) : expand(c);
      if (isDoubled) index++;
    }
    return parts;
  }

  private String expand(char c) {
    if (c == '%' || c == PER_MILLE) multiplier = c == '%' ? 100 : 1000;
    if (c == QUOTE || c == CURRENCY) return c == QUOTE ? "" : symbols.getCurrencySymbol();
    return translate(String.valueOf(c), DecimalFormatSymbols.PATTERN_CHARACTERS, symbols.patternCharacters());
  }

  private void applyNumerals(String numerals) {
    int exponent = (numerals + "E").indexOf('E');
    int point = (numerals.substring(0, exponent) + ".").indexOf('.');
    String whole = numerals.substring(0, point);
    String fraction = numerals.substring(Math.min(point + 1, exponent), exponent);
    String places = whole.replace(",", "");
    if (
      places.contains("0#") ||
      whole.endsWith(",") ||
      fraction.contains("#0") ||
      fraction.contains(".") ||
      fraction.contains(",")
    ) throw new IllegalArgumentException("Malformed pattern \"" + numerals + "\"");
    exponentDigits = Math.max(0, numerals.length() - exponent - 1);
    groupingSize = whole.contains(",") ? point - 1 - whole.lastIndexOf(',') : 0;
    setGroupingUsed(groupingSize > 0);
    // "#.##" is taken as "0.##", and ".##" as ".0#".
    int impliedZeros = point < exponent && !numerals.substring(0, exponent).contains("0") ? 1 : 0;
    setMaximumIntegerDigits(exponentDigits > 0 ? places.length() : Integer.MAX_VALUE);
    setMinimumIntegerDigits(places.replace("#", "").length() + (places.isEmpty() ? 0 : impliedZeros));
    setMaximumFractionDigits(fraction.length());
    setMinimumFractionDigits(fraction.replace("#", "").length() + (places.isEmpty() ? impliedZeros : 0));
    decimalSeparatorAlwaysShown = point < exponent && (fraction.isEmpty() || places.isEmpty());
  }

  private String patternFor(String prefix, String suffix) {
    StringBuilder pattern = new StringBuilder(quote(prefix, NUMERALS + ";"));
    int places = exponentDigits > 0 ? getMaximumIntegerDigits() : Math.max(groupingSize, getMinimumIntegerDigits()) + 1;
    for (int left = places; left > 0; left--) pattern
      .append(left < places && isGroupingUsed() && groupingSize > 0 && left % groupingSize == 0 ? "," : "")
      .append(left > getMinimumIntegerDigits() ? '#' : '0');
    if (getMaximumFractionDigits() > 0 || decimalSeparatorAlwaysShown) pattern.append('.');
    for (int index = 0; index < getMaximumFractionDigits(); index++) pattern.append(
      index < getMinimumFractionDigits() ? '0' : '#'
    );
    for (int index = 0; index < exponentDigits; index++) pattern.append(index == 0 ? "E0" : "0");
    return pattern + quote(suffix, NUMERALS + ";");
  }
}
