package java.text;

import epocuke.Vm;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;

public final class DecimalFormatSymbols implements Cloneable, Serializable {

  static final String PATTERN_CHARACTERS = "0,.\u2030%#;-";
  /** The languages that write 1.234,5 and those that write 1 234,5. */
  private static final String GROUP_BY_POINT = " da de es is it nl pt sl tr ";
  private static final String GROUP_BY_SPACE = " cs fi fr hu no pl ru sk sv ";
  /** Each has a symbol, a code and the countries that use it. */
  private static final String CURRENCIES =
    "$ USD US $ CAD CA $ AUD AU \u00a3 GBP GB \u00a5 JPY JP " + "\u20ac EUR AT,BE,DE,ES,FI,FR,IE,IT,NL,PT";

  private char zeroDigit = '0';
  private char groupingSeparator = ',';
  private char decimalSeparator = '.';
  private char perMill = '\u2030';
  private char percent = '%';
  private char digit = '#';
  private char patternSeparator = ';';
  private char minusSign = '-';
  private String infinity = "\u221e";
  private String notANumber = "NaN";
  private String currencySymbol = "\u00a4";
  private String internationalCurrencySymbol = "XXX";

  public DecimalFormatSymbols() {
    this(Locale.getDefault());
  }

  public DecimalFormatSymbols(Locale locale) {
    String language = " " + locale.getLanguage() + " ";
    if (GROUP_BY_POINT.contains(language) || GROUP_BY_SPACE.contains(language)) {
      decimalSeparator = ',';
      groupingSeparator = GROUP_BY_POINT.contains(language) ? '.' : '\u00a0';
    }
    for (StringTokenizer words = new StringTokenizer(CURRENCIES); words.hasMoreTokens();) {
      String symbol = words.nextToken();
      String code = words.nextToken();
      if (("," + words.nextToken() + ",").contains("," + locale.getCountry() + ",")) {
        currencySymbol = symbol;
        internationalCurrencySymbol = code;
      }
    }
  }

  public char getZeroDigit() {
    return zeroDigit;
  }

  public void setZeroDigit(char value) {
    zeroDigit = value;
  }

  public char getGroupingSeparator() {
    return groupingSeparator;
  }

  public void setGroupingSeparator(char value) {
    groupingSeparator = value;
  }

  public char getDecimalSeparator() {
    return decimalSeparator;
  }

  public void setDecimalSeparator(char value) {
    decimalSeparator = value;
  }

  public char getPerMill() {
    return perMill;
  }

  public void setPerMill(char value) {
    perMill = value;
  }

  public char getPercent() {
    return percent;
  }

  public void setPercent(char value) {
    percent = value;
  }

  public char getDigit() {
    return digit;
  }

  public void setDigit(char value) {
    digit = value;
  }

  public char getPatternSeparator() {
    return patternSeparator;
  }

  public void setPatternSeparator(char value) {
    patternSeparator = value;
  }

  public char getMinusSign() {
    return minusSign;
  }

  public void setMinusSign(char value) {
    minusSign = value;
  }

  public String getInfinity() {
    return infinity;
  }

  public void setInfinity(String value) {
    infinity = value;
  }

  public String getNaN() {
    return notANumber;
  }

  public void setNaN(String value) {
    notANumber = value;
  }

  public String getCurrencySymbol() {
    return currencySymbol;
  }

  public void setCurrencySymbol(String value) {
    currencySymbol = value;
  }

  public String getInternationalCurrencySymbol() {
    return internationalCurrencySymbol;
  }

  public void setInternationalCurrencySymbol(String value) {
    internationalCurrencySymbol = value;
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }

  public boolean equals(Object other) {
    return other instanceof DecimalFormatSymbols && all().equals(((DecimalFormatSymbols) other).all());
  }

  public int hashCode() {
    return all().hashCode();
  }

  /** What it has for each of PATTERN_CHARACTERS. */
  String patternCharacters() {
    return new String(
      new char[] {
        zeroDigit,
        groupingSeparator,
        decimalSeparator,
        perMill,
        percent,
        digit,
        patternSeparator,
        minusSign,
      }
    );
  }

  private List<String> all() {
    return Arrays.asList(patternCharacters(), infinity, notANumber, currencySymbol, internationalCurrencySymbol);
  }
}
