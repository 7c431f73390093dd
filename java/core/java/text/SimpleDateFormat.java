package java.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

public class SimpleDateFormat extends DateFormat {

  /** In the order of DateFormat's fields, and then the zone as an offset. */
  static final String LETTERS = "GyMdkHmsSEDFwWahKzZ";
  private static final int[] CALENDAR_FIELDS = {
    Calendar.ERA,
    Calendar.YEAR,
    Calendar.MONTH,
    Calendar.DATE,
    Calendar.HOUR_OF_DAY,
    Calendar.HOUR_OF_DAY,
    Calendar.MINUTE,
    Calendar.SECOND,
    Calendar.MILLISECOND,
    Calendar.DAY_OF_WEEK,
    Calendar.DAY_OF_YEAR,
    Calendar.DAY_OF_WEEK_IN_MONTH,
    Calendar.WEEK_OF_YEAR,
    Calendar.WEEK_OF_MONTH,
    Calendar.AM_PM,
    Calendar.HOUR,
    Calendar.HOUR,
    Calendar.ZONE_OFFSET,
    Calendar.ZONE_OFFSET,
  };
  private static final int MINUTE = 60000;
  private static final int HOUR = 60 * MINUTE;
  /** A year of two digits is at most this long ago. */
  private static final int YEARS_BACK = 80;
  private static final int FAILED = -1;

  private DateFormatSymbols symbols;
  private String pattern;
  private List<Part> parts;

  public SimpleDateFormat() {
    this(pattern(SHORT, SHORT, Locale.getDefault()));
  }

  public SimpleDateFormat(String pattern) {
    this(pattern, Locale.getDefault());
  }

  public SimpleDateFormat(String pattern, DateFormatSymbols symbols) {
    this(pattern);
    setDateFormatSymbols(symbols);
  }

  public SimpleDateFormat(String pattern, Locale locale) {
    calendar = Calendar.getInstance(locale);
    numberFormat = new DecimalFormat("0");
    numberFormat.setParseIntegerOnly(true);
    symbols = new DateFormatSymbols(locale);
    applyPattern(pattern);
  }

  public StringBuffer format(Date date, StringBuffer result, FieldPosition position) {
    calendar.setTime(date);
    for (Part part : parts) if (part.text == null) position.append(result, LETTERS.indexOf(part.letter), textOf(part));
    else result.append(part.text);
    return result;
  }

  public Date parse(String text, ParsePosition position) {
    int thisYear = new GregorianCalendar().get(Calendar.YEAR);
    calendar.clear();
    int index = position.getIndex();
    for (int at = 0; at < parts.size(); at++) {
      Part part = parts.get(at);
      boolean abuts = at + 1 < parts.size() && parts.get(at + 1).text == null && namesFor(parts.get(at + 1)) == null;
      int end = part.text == null
        ? parseField(text, index, part, abuts, thisYear)
        : text.startsWith(part.text, index) ? index + part.text.length() : FAILED;
      if (end == FAILED) {
        position.setErrorIndex(index);
        return null;
      }
      index = end;
    }
    try {
      Date date = calendar.getTime();
      position.setIndex(index);
      return date;
    } catch (IllegalArgumentException noSuchDate) {
      position.setErrorIndex(index);
      return null;
    }
  }

  public void applyPattern(String pattern) {
    List<Part> found = new ArrayList<Part>();
    boolean[] isLiteral = findLiterals(pattern);
    for (int index = 0; index < pattern.length(); index++) {
      char c = pattern.charAt(index);
      if (isLiteral[index] || c > 'z' || !Character.isLetter(c)) {
        if (isLiteral[index] || c != QUOTE) found.add(new Part(c, 1, String.valueOf(c)));
        continue;
      }
      if (LETTERS.indexOf(c) < 0) throw new IllegalArgumentException("Illegal pattern character '" + c + "'");
      int count = 1;
      for (; pattern.startsWith(String.valueOf(c), index + 1); index++) count++;
      found.add(new Part(c, count, null));
    }
    this.pattern = pattern;
    parts = found;
  }

  public void applyLocalizedPattern(String pattern) {
    applyPattern(translate(pattern, symbols.getLocalPatternChars(), LETTERS));
  }

  public String toPattern() {
    return pattern;
  }

  public String toLocalizedPattern() {
    return translate(pattern, LETTERS, symbols.getLocalPatternChars());
  }

  public DateFormatSymbols getDateFormatSymbols() {
    return (DateFormatSymbols) symbols.clone();
  }

  public void setDateFormatSymbols(DateFormatSymbols symbols) {
    this.symbols = (DateFormatSymbols) symbols.clone();
  }

  public boolean equals(Object other) {
    return (
      super.equals(other) &&
      pattern.equals(((SimpleDateFormat) other).pattern) &&
      symbols.equals(((SimpleDateFormat) other).symbols)
    );
  }

  public int hashCode() {
    return pattern.hashCode();
  }

  /** Null for a field that is a number. */
  private String[] namesFor(Part part) {
    return part.letter == 'M' && part.count < 3 ? null : names(part.letter, part.count > 3);
  }

  private String[] names(char letter, boolean isLong) {
    if (letter == 'M') return isLong ? symbols.getMonths() : symbols.getShortMonths();
    if (letter == 'E') return isLong ? symbols.getWeekdays() : symbols.getShortWeekdays();
    return letter == 'G' ? symbols.getEras() : letter == 'a' ? symbols.getAmPmStrings() : null;
  }

  private String textOf(Part part) {
    int value = calendar.get(part.field());
    int summer = calendar.get(Calendar.DST_OFFSET);
    if (namesFor(part) != null) return namesFor(part)[value];
    switch (part.letter) {
      case 'z':
        return getTimeZone().getDisplayName(summer != 0, TimeZone.SHORT);
      case 'Z':
        int minutes = Math.abs(value + summer) / MINUTE;
        return (value + summer < 0 ? "-" : "+") + padded((minutes / 60) * 100 + (minutes % 60), 4);
      case 'y':
        return padded(part.count == 2 ? value % 100 : value, part.count);
      case 'M':
        return padded(value + 1, part.count);
      default:
        return padded(value == 0 ? part.valueForZero() : value, part.count);
    }
  }

  private static String padded(int value, int count) {
    String text = String.valueOf(value);
    while (text.length() < count) text = "0" + text;
    return text;
  }

  /** A number that another follows at once takes only as many digits as it has letters. */
  private int parseField(String text, int start, Part part, boolean abuts, int thisYear) {
    while (text.startsWith(" ", start)) start++;
    if (part.field() == Calendar.ZONE_OFFSET) return parseZone(text, start);
    if (namesFor(part) != null) return parseName(text, start, part);
    int end = endOfDigits(text, start, abuts ? part.count : 9);
    if (end == start) return FAILED;
    int value = Integer.parseInt(text.substring(start, end));
    if (part.letter == 'y' && part.count <= 2 && end - start == 2) value =
      thisYear - YEARS_BACK + ((value + 100 - ((thisYear - YEARS_BACK) % 100)) % 100);
    calendar.set(part.field(), part.letter == 'M' ? value - 1 : value == part.valueForZero() ? 0 : value);
    return end;
  }

  private int parseName(String text, int start, Part part) {
    for (boolean isLong : new boolean[] { true, false }) {
      String[] names = names(part.letter, isLong);
      for (int value = 0; value < names.length; value++) {
        if (
          names[value].isEmpty() || !text.regionMatches(true, start, names[value], 0, names[value].length())
        ) continue;
        calendar.set(part.field(), value);
        return start + names[value].length();
      }
    }
    return FAILED;
  }

  private int parseZone(String text, int start) {
    int sign = text.startsWith("GMT", start) ? start + 3 : start;
    if (text.startsWith("+", sign) || text.startsWith("-", sign)) {
      int end = endOfDigits(text, sign + 1, 4);
      if (text.startsWith(":", end)) end = endOfDigits(text, end + 1, 2);
      return setZone(TimeZone.getTimeZone("GMT" + text.substring(sign, end)).getRawOffset(), false, end);
    }
    if (sign > start) return setZone(0, false, sign);
    for (String id : TimeZone.getAvailableIDs()) for (boolean inSummer : new boolean[] { false, true }) {
      TimeZone zone = TimeZone.getTimeZone(id);
      String name = zone.getDisplayName(inSummer, TimeZone.SHORT);
      if (text.startsWith(name, start)) return setZone(zone.getRawOffset(), inSummer, start + name.length());
    }
    return FAILED;
  }

  private int setZone(int offset, boolean inSummer, int end) {
    calendar.set(Calendar.ZONE_OFFSET, offset);
    calendar.set(Calendar.DST_OFFSET, inSummer ? HOUR : 0);
    return end;
  }

  private static int endOfDigits(String text, int start, int most) {
    int end = start;
    while (end < text.length() && end < start + most && Character.isDigit(text.charAt(end))) end++;
    return end;
  }

  /** A run of one letter or, if it has a text, something that stands for itself. */
  private static final class Part implements Serializable {

    final char letter;
    final int count;
    final String text;

    Part(char letter, int count, String text) {
      this.letter = letter;
      this.count = count;
      this.text = text;
    }

    int field() {
      return CALENDAR_FIELDS[LETTERS.indexOf(letter)];
    }

    int valueForZero() {
      return letter == 'k' ? 24 : letter == 'h' ? 12 : 0;
    }
  }
}
