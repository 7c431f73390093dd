package java.lang;

import java.io.Serializable;

/** ASCII is answered here, so that the Unicode tables are seldom loaded. */
public final class Character implements Serializable, Comparable<Character> {

  public static final int MIN_RADIX = 2;
  public static final int MAX_RADIX = 36;
  public static final char MIN_VALUE = 0;
  public static final char MAX_VALUE = 0xffff;
  public static final byte UNASSIGNED = 0, UPPERCASE_LETTER = 1, LOWERCASE_LETTER = 2, TITLECASE_LETTER =
    3, MODIFIER_LETTER = 4, OTHER_LETTER = 5, NON_SPACING_MARK = 6, ENCLOSING_MARK = 7, COMBINING_SPACING_MARK =
    8, DECIMAL_DIGIT_NUMBER = 9, LETTER_NUMBER = 10, OTHER_NUMBER = 11, SPACE_SEPARATOR = 12, LINE_SEPARATOR =
    13, PARAGRAPH_SEPARATOR = 14, CONTROL = 15, FORMAT = 16, PRIVATE_USE = 18, SURROGATE = 19, DASH_PUNCTUATION =
    20, START_PUNCTUATION = 21, END_PUNCTUATION = 22, CONNECTOR_PUNCTUATION = 23, OTHER_PUNCTUATION = 24, MATH_SYMBOL =
    25, CURRENCY_SYMBOL = 26, MODIFIER_SYMBOL = 27, OTHER_SYMBOL = 28, INITIAL_QUOTE_PUNCTUATION =
    29, FINAL_QUOTE_PUNCTUATION = 30;
  public static final Class<Character> TYPE = Class.primitive('C');
  private static final long serialVersionUID = 3786198910865385080L;
  private static final int ASCII = 128;
  private static final Character[] SMALL = new Character[ASCII];
  /** The letters that are two in one, such as Dz, in the form that starts a word. */
  private static final String TITLE_CASE = "\u01c5\u01c8\u01cb\u01f2";

  private final char value;

  public Character(char value) {
    this.value = value;
  }

  public static Character valueOf(char value) {
    if (value >= ASCII) return new Character(value);
    if (SMALL[value] == null) SMALL[value] = new Character(value);
    return SMALL[value];
  }

  public static native int getType(char c);

  private static native int unicodeValue(char c);

  private static native char unicodeCase(char c, boolean upper);

  public static boolean isLowerCase(char c) {
    return c < ASCII ? c >= 'a' && c <= 'z' : getType(c) == LOWERCASE_LETTER;
  }

  public static boolean isUpperCase(char c) {
    return c < ASCII ? c >= 'A' && c <= 'Z' : getType(c) == UPPERCASE_LETTER;
  }

  public static boolean isTitleCase(char c) {
    return getType(c) == TITLECASE_LETTER;
  }

  public static boolean isDigit(char c) {
    return c < ASCII ? c >= '0' && c <= '9' : getType(c) == DECIMAL_DIGIT_NUMBER;
  }

  public static boolean isDefined(char c) {
    return getType(c) != UNASSIGNED;
  }

  public static boolean isLetter(char c) {
    return c < ASCII ? isLowerCase(c) || isUpperCase(c) : isOfTypes(c, UPPERCASE_LETTER, OTHER_LETTER);
  }

  public static boolean isLetterOrDigit(char c) {
    return isLetter(c) || isDigit(c);
  }

  public static boolean isJavaLetter(char c) {
    return isJavaIdentifierStart(c);
  }

  public static boolean isJavaLetterOrDigit(char c) {
    return isJavaIdentifierPart(c);
  }

  public static boolean isJavaIdentifierStart(char c) {
    return isUnicodeIdentifierStart(c) || getType(c) == CURRENCY_SYMBOL || getType(c) == CONNECTOR_PUNCTUATION;
  }

  public static boolean isJavaIdentifierPart(char c) {
    return isUnicodeIdentifierPart(c) || getType(c) == CURRENCY_SYMBOL;
  }

  public static boolean isUnicodeIdentifierStart(char c) {
    return isLetter(c) || getType(c) == LETTER_NUMBER;
  }

  public static boolean isUnicodeIdentifierPart(char c) {
    return (
      isLetter(c) ||
      isOfTypes(c, COMBINING_SPACING_MARK, LETTER_NUMBER) ||
      getType(c) == NON_SPACING_MARK ||
      getType(c) == CONNECTOR_PUNCTUATION ||
      isIdentifierIgnorable(c)
    );
  }

  public static boolean isIdentifierIgnorable(char c) {
    return (isISOControl(c) && !isWhitespace(c)) || getType(c) == FORMAT;
  }

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r';
  }

  public static boolean isSpaceChar(char c) {
    return c < ASCII ? c == ' ' : isOfTypes(c, SPACE_SEPARATOR, PARAGRAPH_SEPARATOR);
  }

  public static boolean isWhitespace(char c) {
    if (c < ASCII) return (c >= '\t' && c <= '\r') || (c >= 0x1c && c <= ' ');
    boolean forbidsBreak = c == 0xa0 || c == 0x2007 || c == 0x202f;
    return isSpaceChar(c) && !forbidsBreak;
  }

  public static boolean isISOControl(char c) {
    return c < ' ' || (c >= 0x7f && c <= 0x9f);
  }

  public static char toLowerCase(char c) {
    return c >= ASCII ? unicodeCase(c, false) : isUpperCase(c) ? (char) (c - 'A' + 'a') : c;
  }

  public static char toUpperCase(char c) {
    return c >= ASCII ? unicodeCase(c, true) : isLowerCase(c) ? (char) (c - 'a' + 'A') : c;
  }

  public static char toTitleCase(char c) {
    for (char title : TITLE_CASE.toCharArray()) if (Math.abs(c - title) <= 1) return title;
    return toUpperCase(c);
  }

  public static int digit(char c, int radix) {
    int digit = c < ASCII || isDigit(c) ? getNumericValue(c) : -1;
    return radix >= MIN_RADIX && radix <= MAX_RADIX && digit < radix ? digit : -1;
  }

  public static int getNumericValue(char c) {
    if (c >= '0' && c <= '9') return c - '0';
    if (c >= ASCII) return unicodeValue(c);
    return isLetter(c) ? toLowerCase(c) - 'a' + 10 : -1;
  }

  public static char forDigit(int digit, int radix) {
    if (radix < MIN_RADIX || radix > MAX_RADIX || digit < 0 || digit >= radix) return 0;
    return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
  }

  public static String toString(char c) {
    return String.valueOf(c);
  }

  private static boolean isOfTypes(char c, int first, int last) {
    int type = getType(c);
    return type >= first && type <= last;
  }

  public char charValue() {
    return value;
  }

  public int compareTo(Character other) {
    return value - other.value;
  }

  public boolean equals(Object other) {
    return other instanceof Character && ((Character) other).value == value;
  }

  public int hashCode() {
    return value;
  }

  public String toString() {
    return toString(value);
  }
}
