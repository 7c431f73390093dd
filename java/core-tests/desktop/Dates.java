package desktop;

import java.text.DateFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

public class Dates extends Program {

  public static void main(String[] arguments) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("GMT"));
    fields();
    arithmetic();
    zones();
    formats();
  }

  static void fields() {
    for (long time : new long[] {
      0,
      -1,
      951782400000L,
      1104537600000L,
      1230508800000L,
      4102444799999L,
      -12219292800000L,
      -12219292800001L,
      -63000000000000L,
    }) for (Locale locale : new Locale[] { Locale.US, Locale.GERMANY }) {
      Calendar calendar = new GregorianCalendar(locale);
      calendar.setTime(new Date(time));
      String line = new Date(time) + ":";
      // The weeks of 1582 are counted as if no days were missing.
      for (int field = 0; field < Calendar.FIELD_COUNT; field++) if (
        time >= -1 ||
        (field != Calendar.WEEK_OF_YEAR && field != Calendar.WEEK_OF_MONTH && field != Calendar.DAY_OF_WEEK_IN_MONTH)
      ) line += " " + calendar.get(field);
      show(line);
    }
    Date date = new Date(97, 13, 30, 25, 0);
    date.setMinutes(-1);
    show(date, date.getDay(), date.getYear(), date.toGMTString(), date.hashCode(), Date.UTC(70, 0, 2, 0, 0, 0));
    for (String text : new String[] {
      "Sat, 12 Aug 1995 13:30:00 GMT+0430",
      "8/12/1995 1:30 pm (note)",
      "December 25, 2000 PST",
      "Thu Jan 01 00:00:01 EDT 1998",
    }) show(Date.parse(text));
  }

  static void arithmetic() {
    for (int field = Calendar.YEAR; field <= Calendar.MILLISECOND; field++) {
      Calendar added = new GregorianCalendar(2000, Calendar.JANUARY, 31, 23, 59);
      Calendar rolled = (Calendar) added.clone();
      added.add(field, 13);
      if (field != Calendar.WEEK_OF_YEAR && field != Calendar.WEEK_OF_MONTH) rolled.roll(field, true);
      show(
        field,
        added.getTime(),
        rolled.getTime(),
        added.after(rolled),
        field == Calendar.YEAR ? 0 : added.getActualMaximum(field)
      );
    }
    Calendar calendar = new GregorianCalendar(2004, Calendar.MARCH, 10);
    for (int[] change : new int[][] {
      { Calendar.DAY_OF_WEEK, Calendar.MONDAY },
      { Calendar.DAY_OF_WEEK_IN_MONTH, -1 },
      { Calendar.WEEK_OF_YEAR, 1 },
      { Calendar.DAY_OF_YEAR, 60 },
      { Calendar.AM_PM, Calendar.PM },
      { Calendar.HOUR, 3 },
      { Calendar.DATE, 0 },
    }) {
      calendar.getTime();
      calendar.set(change[0], change[1]);
      show(calendar.getTime());
    }
    calendar.clear();
    show(
      calendar.isSet(Calendar.YEAR),
      calendar.getTime(),
      new GregorianCalendar().isLeapYear(1900),
      new GregorianCalendar().isLeapYear(1500)
    );
    calendar.setLenient(false);
    calendar.set(2001, Calendar.FEBRUARY, 29);
    try {
      calendar.getTime();
    } catch (IllegalArgumentException thrown) {
      show(nameOf(thrown));
    }
  }

  static void zones() {
    int hour = 3600000;
    TimeZone own = new SimpleTimeZone(
      -8 * hour,
      "own",
      Calendar.APRIL,
      1,
      Calendar.SUNDAY,
      2 * hour,
      Calendar.OCTOBER,
      -1,
      Calendar.SUNDAY,
      2 * hour
    );
    for (TimeZone zone : new TimeZone[] {
      own,
      TimeZone.getTimeZone("PST"),
      TimeZone.getTimeZone("Europe/Helsinki"),
      TimeZone.getTimeZone("GMT+5:30"),
      TimeZone.getTimeZone("Nowhere"),
    }) {
      String line = zone.getID() + " " + zone.useDaylightTime();
      for (long time : new long[] { 986119199999L, 986119200000L, 1004259599999L, 1004259600000L }) line +=
        " " + zone.getOffset(time) / 60000;
      Calendar calendar = new GregorianCalendar(zone);
      calendar.clear();
      for (int[] day : new int[][] {
        { Calendar.APRIL, 1, 3 },
        { Calendar.OCTOBER, 28, 1 },
        { Calendar.MARCH, 31, 12 },
      }) {
        calendar.set(2001, day[0], day[1], day[2], 30);
        line += " " + calendar.getTime().getTime();
      }
      calendar.add(Calendar.DATE, 1);
      show(line, calendar.get(Calendar.HOUR_OF_DAY));
    }
  }

  static void formats() throws ParseException {
    Date date = new Date(994248245067L);
    for (String pattern : new String[] {
      "yyyy.MM.dd G 'at' HH:mm:ss z",
      "EEE, MMM d, ''yy",
      "h 'o''clock' a K k",
      "EEEE MMMM D F w W SSS yyyy",
      "yyyyMMddHHmmssZ",
    }) {
      SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
      format.setTimeZone(TimeZone.getTimeZone("America/Los_Angeles"));
      show(format.format(date), format.parse(format.format(date)).getTime());
    }
    for (int style = DateFormat.FULL; style <= DateFormat.SHORT; style++) show(
      DateFormat.getDateTimeInstance(style, style, Locale.US).format(date)
    );
    DateFormat strict = new SimpleDateFormat("d/M/yy");
    show(strict.parse("31/2/99"));
    strict.setLenient(false);
    try {
      strict.parse("31/2/99");
    } catch (ParseException thrown) {
      show(thrown.getMessage());
    }
  }
}
