package java.util;

/** Reads what Date.parse takes, such as "Sat, 12 Aug 1995 13:30:00 GMT+0430" and "8/12/95 1:30 pm". */
final class DateParser {

  private static final String ZONES = "edt est cdt cst mdt mst pdt pst";
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private final String text;
  private int position;
  private int year = UNKNOWN, month = UNKNOWN, date = UNKNOWN, hour = UNKNOWN, minute = UNKNOWN, second = UNKNOWN;
  private int zoneMinutes = UNKNOWN;

  DateParser(String text) {
    this.text = text.toLowerCase() + " ";
  }

  long parse() {
    for (int comments = 0; position < text.length();) {
      char c = text.charAt(position);
      if (comments == 0 && Character.isDigit(c)) readNumber();
      else if (comments == 0 && Character.isLetter(c)) readWord();
      else {
        comments += c == '(' ? 1 : c == ')' ? -1 : 0;
        position++;
      }
    }
    if (year == UNKNOWN || month == UNKNOWN || date == UNKNOWN) throw new IllegalArgumentException();
    int thisYear = new Date().getYear();
    // A year of two digits is at most 80 years ago.
    int since1900 = year < 100 ? thisYear - 80 + Days.floorModulo(year - thisYear + 80, 100) : year - Date.FIRST_YEAR;
    hour = Math.max(hour, 0);
    minute = Math.max(minute, 0);
    second = Math.max(second, 0);
    if (zoneMinutes == UNKNOWN) return new Date(since1900, month, date, hour, minute, second).getTime();
    return Date.UTC(since1900, month, date, hour, minute - zoneMinutes, second);
  }

  private void readNumber() {
    char before = position > 0 ? text.charAt(position - 1) : ' ';
    int start = position;
    while (Character.isDigit(text.charAt(position))) position++;
    int number = Integer.parseInt(text.substring(start, position));
    char after = text.charAt(position);
    if (before == '+' || (before == '-' && year != UNKNOWN)) zoneMinutes =
      (before == '+' ? 1 : -1) * (number < 24 ? number * 60 : (number / 100) * 60 + (number % 100));
    else if (number >= 70) year = number;
    else if (after == ':' && hour == UNKNOWN) hour = number;
    else if (before == ':' && minute == UNKNOWN) minute = number;
    else if (before == ':') second = number;
    else if (after == '/' && month == UNKNOWN) month = number - 1;
    else if (date == UNKNOWN) date = number;
    else if (year == UNKNOWN) year = number;
    else throw new IllegalArgumentException();
  }

  private void readWord() {
    int start = position;
    while (Character.isLetter(text.charAt(position))) position++;
    String word = text.substring(start, position);
    String stem = word.substring(0, Math.min(3, word.length()));
    int zone = word.length() == 3 ? ZONES.indexOf(word) / 4 : -1;
    if (word.equals("am") || word.equals("pm")) {
      if (hour < 1 || hour > 12) throw new IllegalArgumentException();
      hour = (hour % 12) + (word.equals("pm") ? 12 : 0);
    } else if (word.equals("gmt") || word.equals("ut") || word.equals("utc")) zoneMinutes = 0;
    else if (zone >= 0 && ZONES.contains(word)) zoneMinutes = -60 * (4 + (zone + 1) / 2);
    else if (Date.MONTHS.toLowerCase().indexOf(stem) % 3 == 0) month = Date.MONTHS.toLowerCase().indexOf(stem) / 3;
    else if (Date.WEEKDAYS.toLowerCase().indexOf(stem) % 3 != 0) throw new IllegalArgumentException();
  }
}
