package java.util;

import java.io.Serializable;

public class SimpleTimeZone extends TimeZone {

  private int rawOffset;
  private int startYear;
  private Rule start;
  private Rule end;

  public SimpleTimeZone(int rawOffset, String id) {
    this.rawOffset = rawOffset;
    setID(id);
  }

  public SimpleTimeZone(
    int rawOffset,
    String id,
    int startMonth,
    int startDay,
    int startWeekday,
    int startTime,
    int endMonth,
    int endDay,
    int endWeekday,
    int endTime
  ) {
    this(rawOffset, id);
    setStartRule(startMonth, startDay, startWeekday, startTime);
    setEndRule(endMonth, endDay, endWeekday, endTime);
  }

  public void setStartYear(int year) {
    startYear = year;
  }

  public void setStartRule(int month, int day, int weekday, int time) {
    start = day == 0 ? null : new Rule(month, day, weekday, time);
  }

  public void setEndRule(int month, int day, int weekday, int time) {
    end = day == 0 ? null : new Rule(month, day, weekday, time);
  }

  public int getOffset(long time) {
    return useDaylightTime() ? super.getOffset(time) : rawOffset;
  }

  public int getOffset(int era, int year, int month, int day, int dayOfWeek, int milliseconds) {
    if (!useDaylightTime() || era == GregorianCalendar.BC || year < startYear) return rawOffset;
    long time = standardTime(era, year, month, day, milliseconds);
    long from = start.timeIn(year);
    long until = end.timeIn(year) - Days.HOUR;
    boolean isSummer = from < until ? time >= from && time < until : time >= from || time < until;
    return rawOffset + (isSummer ? Days.HOUR : 0);
  }

  public int getRawOffset() {
    return rawOffset;
  }

  public void setRawOffset(int offset) {
    rawOffset = offset;
  }

  public boolean useDaylightTime() {
    return start != null && end != null;
  }

  public boolean inDaylightTime(Date date) {
    return getOffset(date.getTime()) != rawOffset;
  }

  public int hashCode() {
    return toString().hashCode();
  }

  public boolean equals(Object other) {
    return other instanceof SimpleTimeZone && toString().equals(other.toString());
  }

  public String toString() {
    return (
      getClass().getName() +
      "[id=" +
      getID() +
      ",offset=" +
      rawOffset +
      ",startYear=" +
      startYear +
      ",start=" +
      start +
      ",end=" +
      end +
      "]"
    );
  }

  private static final class Rule implements Serializable {

    private final int month;
    private final int day;
    private final int weekday;
    private final int time;

    Rule(int month, int day, int weekday, int time) {
      this.month = month;
      this.day = day;
      this.weekday = weekday;
      this.time = time;
    }

    /** On the clocks. With a weekday, `day` says which of them in the month; with a negative one, where to look from. */
    long timeIn(int year) {
      long first = Days.firstOfMonth(year, month, true);
      long from = weekday > 0
        ? (day > 0 ? first + 7 * (day - 1) : Days.firstOfMonth(year, month + 1, true) + 7 * day)
        : day > 0 ? first + day - 1 : first - day - 7;
      return (weekday == 0 ? from : Days.onOrAfter(from, Math.abs(weekday))) * Days.DAY + time;
    }

    public String toString() {
      return month + " " + day + " " + weekday + " " + time;
    }
  }
}
