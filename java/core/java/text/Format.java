package java.text;

import epocuke.Vm;
import java.io.Serializable;

public abstract class Format implements Serializable, Cloneable {

  static final char QUOTE = '\'';

  public final String format(Object object) {
    return format(object, new StringBuffer(), new FieldPosition(0)).toString();
  }

  public abstract StringBuffer format(Object object, StringBuffer result, FieldPosition position);

  public abstract Object parseObject(String text, ParsePosition position);

  public Object parseObject(String text) throws ParseException {
    return parseOrThrow(text, "Format.parseObject(String) failed");
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }

  final Object parseOrThrow(String text, String message) throws ParseException {
    ParsePosition position = new ParsePosition(0);
    Object parsed = parseObject(text, position);
    if (position.getIndex() == 0) throw new ParseException(message, position.getErrorIndex());
    return parsed;
  }

  /** Which characters of a pattern stand for themselves. A quote that does not is to be left out. */
  static boolean[] findLiterals(String pattern) {
    boolean[] isLiteral = new boolean[pattern.length()];
    boolean isQuoted = false;
    for (int index = 0; index < isLiteral.length; index++) {
      if (pattern.startsWith("''", index)) isLiteral[++index] = true;
      else if (pattern.charAt(index) == QUOTE) isQuoted = !isQuoted;
      else isLiteral[index] = isQuoted;
    }
    return isLiteral;
  }

  /** The text as part of a pattern in which these characters have a meaning. */
  static String quote(String text, String special) {
    StringBuilder quoted = new StringBuilder();
    for (char c : text.toCharArray()) quoted.append(
      c == QUOTE ? "''" : special.indexOf(c) < 0 ? String.valueOf(c) : "'" + c + "'"
    );
    return quoted.toString();
  }

  /** Puts the character of `to` in place of each of `from` that is not quoted. */
  static String translate(String pattern, String from, String to) {
    char[] translated = pattern.toCharArray();
    boolean[] isLiteral = findLiterals(pattern);
    for (int index = 0; index < translated.length; index++) {
      int place = isLiteral[index] ? -1 : from.indexOf(translated[index]);
      if (place >= 0 && place < to.length()) translated[index] = to.charAt(place);
    }
    return new String(translated);
  }
}
