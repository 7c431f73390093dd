package java.util;

import epocuke.Vm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.text.DateFormat;

public class Date implements Serializable, Cloneable, Comparable<Date> {

  static final int FIRST_YEAR = 1900;
  static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
  static final String WEEKDAYS = "SunMonTueWedThuFriSat";
  private static final long serialVersionUID = 7523967970034938905L;

  private transient long time;

  public Date() {
    this(System.currentTimeMillis());
  }

  public Date(long time) {
    this.time = time;
  }

  public Date(int year, int month, int date) {
    this(year, month, date, 0, 0);
  }

  public Date(int year, int month, int date, int hours, int minutes) {
    this(year, month, date, hours, minutes, 0);
  }

  public Date(int year, int month, int date, int hours, int minutes, int seconds) {
    this(new GregorianCalendar(year + FIRST_YEAR, month, date, hours, minutes, seconds).getTimeInMillis());
  }

  public Date(String text) {
    this(parse(text));
  }

  public static long UTC(int year, int month, int date, int hours, int minutes, int seconds) {
    Calendar calendar = new GregorianCalendar(year + FIRST_YEAR, month, date, hours, minutes, seconds);
    calendar.setTimeZone(new SimpleTimeZone(0, "GMT"));
    return calendar.getTimeInMillis();
  }

  public static long parse(String text) {
    if (text == null) throw new IllegalArgumentException();
    return new DateParser(text).parse();
  }

  public int getYear() {
    return field(Calendar.YEAR) - FIRST_YEAR;
  }

  public void setYear(int year) {
    change(Calendar.YEAR, year + FIRST_YEAR);
  }

  public int getMonth() {
    return field(Calendar.MONTH);
  }

  public void setMonth(int month) {
    change(Calendar.MONTH, month);
  }

  public int getDate() {
    return field(Calendar.DATE);
  }

  public void setDate(int date) {
    change(Calendar.DATE, date);
  }

  public int getDay() {
    return field(Calendar.DAY_OF_WEEK) - Calendar.SUNDAY;
  }

  public int getHours() {
    return field(Calendar.HOUR_OF_DAY);
  }

  public void setHours(int hours) {
    change(Calendar.HOUR_OF_DAY, hours);
  }

  public int getMinutes() {
    return field(Calendar.MINUTE);
  }

  public void setMinutes(int minutes) {
    change(Calendar.MINUTE, minutes);
  }

  public int getSeconds() {
    return field(Calendar.SECOND);
  }

  public void setSeconds(int seconds) {
    change(Calendar.SECOND, seconds);
  }

  public long getTime() {
    return time;
  }

  public void setTime(long time) {
    this.time = time;
  }

  public int getTimezoneOffset() {
    return -TimeZone.getDefault().getOffset(time) / 60000;
  }

  public boolean before(Date other) {
    return time < other.time;
  }

  public boolean after(Date other) {
    return time > other.time;
  }

  public int compareTo(Date other) {
    return Long.compare(time, other.time);
  }

  public boolean equals(Object other) {
    return other instanceof Date && ((Date) other).time == time;
  }

  public int hashCode() {
    return new Long(time).hashCode();
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }

  public String toString() {
    Calendar calendar = calendar(TimeZone.getDefault());
    String zone = calendar.getTimeZone().getDisplayName(calendar.get(Calendar.DST_OFFSET) != 0, TimeZone.SHORT);
    String day =
      name(WEEKDAYS, calendar.get(Calendar.DAY_OF_WEEK) - Calendar.SUNDAY) +
      " " +
      name(MONTHS, calendar.get(Calendar.MONTH)) +
      " " +
      twoDigits(calendar.get(Calendar.DATE));
    return day + " " + clock(calendar) + " " + zone + " " + calendar.get(Calendar.YEAR);
  }

  public String toLocaleString() {
    return DateFormat.getDateTimeInstance().format(this);
  }

  public String toGMTString() {
    Calendar calendar = calendar(new SimpleTimeZone(0, "GMT"));
    return (
      calendar.get(Calendar.DATE) +
      " " +
      name(MONTHS, calendar.get(Calendar.MONTH)) +
      " " +
      calendar.get(Calendar.YEAR) +
      " " +
      clock(calendar) +
      " GMT"
    );
  }

  static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }

  private static String name(String names, int index) {
    return names.substring(index * 3, index * 3 + 3);
  }

  private static String clock(Calendar calendar) {
    return (
      twoDigits(calendar.get(Calendar.HOUR_OF_DAY)) +
      ":" +
      twoDigits(calendar.get(Calendar.MINUTE)) +
      ":" +
      twoDigits(calendar.get(Calendar.SECOND))
    );
  }

  private Calendar calendar(TimeZone zone) {
    return new GregorianCalendar(zone, time);
  }

  private int field(int field) {
    return calendar(TimeZone.getDefault()).get(field);
  }

  private void change(int field, int value) {
    Calendar calendar = calendar(TimeZone.getDefault());
    calendar.set(field, value);
    time = calendar.getTimeInMillis();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.writeLong(time);
  }

  private void readObject(ObjectInputStream in) throws IOException {
    time = in.readLong();
  }
}
