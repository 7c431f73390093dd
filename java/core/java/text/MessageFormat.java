package java.text;

import epocuke.Vm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;

public class MessageFormat extends Format {

  /** In the order of DateFormat's styles. */
  private static final List<String> STYLES = Arrays.asList("full", "long", "medium", "short");

  private Locale locale;
  private String pattern;
  /** There is one before each argument, and one at the end. */
  private List<String> texts;
  private List<Integer> indexes;
  private Format[] formats;

  public MessageFormat(String pattern) {
    this(pattern, Locale.getDefault());
  }

  public MessageFormat(String pattern, Locale locale) {
    this.locale = locale;
    applyPattern(pattern);
  }

  public static String format(String pattern, Object... arguments) {
    return new MessageFormat(pattern).format(arguments);
  }

  public Locale getLocale() {
    return locale;
  }

  public void setLocale(Locale locale) {
    this.locale = locale;
  }

  public void applyPattern(String pattern) {
    this.pattern = pattern;
    texts = new ArrayList<String>();
    indexes = new ArrayList<Integer>();
    formats = new Format[0];
    boolean[] isLiteral = findLiterals(pattern);
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < pattern.length(); index++) {
      char c = pattern.charAt(index);
      if (!isLiteral[index] && c == '{') {
        int end = closingBrace(pattern, isLiteral, index);
        texts.add(text.toString());
        text.setLength(0);
        addArgument(pattern.substring(index + 1, end));
        index = end;
      } else if (isLiteral[index] || c != QUOTE) text.append(c);
    }
    texts.add(text.toString());
  }

  /** As it was given, whatever formats have been set since. */
  public String toPattern() {
    return pattern;
  }

  public Format[] getFormats() {
    return formats.clone();
  }

  public void setFormats(Format[] replacements) {
    System.arraycopy(replacements, 0, formats, 0, Math.min(formats.length, replacements.length));
  }

  public void setFormat(int place, Format format) {
    formats[place] = format;
  }

  public final StringBuffer format(Object arguments, StringBuffer result, FieldPosition position) {
    return format((Object[]) arguments, result, position);
  }

  public final StringBuffer format(Object[] arguments, StringBuffer result, FieldPosition position) {
    for (int place = 0; place < formats.length; place++) {
      int index = indexes.get(place);
      result
        .append(texts.get(place))
        .append(
          arguments == null || index >= arguments.length
            ? "{" + index + "}"
            : textOf(arguments[index], formats[place], arguments)
        );
    }
    return result.append(texts.get(formats.length));
  }

  public Object[] parse(String text) throws ParseException {
    return (Object[]) parseOrThrow(text, "MessageFormat parse error!");
  }

  public Object[] parse(String text, ParsePosition position) {
    Object[] arguments = new Object[indexes.isEmpty() ? 0 : Collections.max(indexes) + 1];
    ParsePosition cursor = new ParsePosition(position.getIndex());
    for (int place = 0; text.startsWith(texts.get(place), cursor.getIndex()); place++) {
      cursor.setIndex(cursor.getIndex() + texts.get(place).length());
      if (place == formats.length) {
        position.setIndex(cursor.getIndex());
        return arguments;
      }
      if ((arguments[indexes.get(place)] = parseArgument(text, cursor, place)) == null) break;
    }
    position.setErrorIndex(cursor.getIndex());
    return null;
  }

  public Object parseObject(String text, ParsePosition position) {
    return parse(text, position);
  }

  public Object clone() {
    MessageFormat copy = Vm.shallowCopy(this);
    copy.formats = formats.clone();
    return copy;
  }

  public boolean equals(Object other) {
    return (
      other instanceof MessageFormat &&
      pattern.equals(((MessageFormat) other).pattern) &&
      locale.equals(((MessageFormat) other).locale) &&
      Arrays.equals(formats, ((MessageFormat) other).formats)
    );
  }

  public int hashCode() {
    return pattern.hashCode();
  }

  private static int closingBrace(String pattern, boolean[] isLiteral, int index) {
    for (int depth = 0; index < pattern.length(); index++) {
      if (!isLiteral[index]) depth += pattern.charAt(index) == '{' ? 1 : pattern.charAt(index) == '}' ? -1 : 0;
      if (depth == 0) return index;
    }
    throw new IllegalArgumentException("Unmatched braces in the pattern.");
  }

  private void addArgument(String element) {
    int afterIndex = (element + ",").indexOf(',');
    int afterType = (element + ",,").indexOf(',', afterIndex + 1);
    String type = (element + ",,").substring(afterIndex + 1, afterType).trim().toLowerCase();
    indexes.add(Integer.valueOf(element.substring(0, afterIndex).trim()));
    formats = Arrays.copyOf(formats, indexes.size());
    formats[formats.length - 1] = formatFor(type, element.substring(Math.min(afterType + 1, element.length())));
  }

  private Format formatFor(String type, String style) {
    String name = style.trim().toLowerCase();
    if (type.isEmpty()) return null;
    if (type.equals("choice")) return new ChoiceFormat(style);
    if (type.equals("number")) {
      if (name.isEmpty()) return NumberFormat.getInstance(locale);
      if (name.equals("currency")) return NumberFormat.getCurrencyInstance(locale);
      return new DecimalFormat(
        name.equals("percent") ? "#,##0%" : name.equals("integer") ? "#,##0" : style,
        new DecimalFormatSymbols(locale)
      );
    }
    if (!type.equals("date") && !type.equals("time")) throw new IllegalArgumentException(
      "unknown format type: " + type
    );
    int length = name.isEmpty() ? DateFormat.DEFAULT : STYLES.indexOf(name);
    if (length < 0) return new SimpleDateFormat(style, locale);
    return type.equals("date")
      ? DateFormat.getDateInstance(length, locale)
      : DateFormat.getTimeInstance(length, locale);
  }

  private String textOf(Object argument, Format format, Object[] arguments) {
    if (format == null && argument instanceof Number) format = NumberFormat.getInstance(locale);
    if (format == null && argument instanceof Date) format = DateFormat.getDateTimeInstance(
      DateFormat.SHORT,
      DateFormat.SHORT,
      locale
    );
    if (format == null || argument == null) return String.valueOf(argument);
    String text = format.format(argument);
    return format instanceof ChoiceFormat && text.contains("{")
      ? new MessageFormat(text, locale).format(arguments)
      : text;
  }

  private Object parseArgument(String text, ParsePosition cursor, int place) {
    if (formats[place] != null) return formats[place].parseObject(text, cursor);
    int start = cursor.getIndex();
    String next = texts.get(place + 1);
    int end = next.isEmpty() ? text.length() : text.indexOf(next, start);
    if (end < 0) return null;
    cursor.setIndex(end);
    return text.substring(start, end);
  }
}
