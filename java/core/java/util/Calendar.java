package java.util;

import epocuke.Vm;
import java.io.Serializable;

public abstract class Calendar implements Serializable, Cloneable {

  public static final int ERA = 0, YEAR = 1, MONTH = 2, WEEK_OF_YEAR = 3, WEEK_OF_MONTH = 4, DATE = 5, DAY_OF_MONTH =
    5, DAY_OF_YEAR = 6, DAY_OF_WEEK = 7, DAY_OF_WEEK_IN_MONTH = 8, AM_PM = 9, HOUR = 10, HOUR_OF_DAY = 11, MINUTE =
    12, SECOND = 13, MILLISECOND = 14, ZONE_OFFSET = 15, DST_OFFSET = 16, FIELD_COUNT = 17;
  public static final int SUNDAY = 1, MONDAY = 2, TUESDAY = 3, WEDNESDAY = 4, THURSDAY = 5, FRIDAY = 6, SATURDAY = 7;
  public static final int JANUARY = 0, FEBRUARY = 1, MARCH = 2, APRIL = 3, MAY = 4, JUNE = 5, JULY = 6, AUGUST =
    7, SEPTEMBER = 8, OCTOBER = 9, NOVEMBER = 10, DECEMBER = 11, UNDECIMBER = 12;
  public static final int AM = 0, PM = 1;
  /** The age of a field that was worked out from the time. Those that a program sets are younger. */
  static final int COMPUTED = 1;

  protected int[] fields = new int[FIELD_COUNT];
  protected boolean[] isSet = new boolean[FIELD_COUNT];
  protected long time;
  protected boolean isTimeSet;
  protected boolean areFieldsSet;
  /** When each field was set: 0 for never, and higher for later. Where fields disagree, the later one counts. */
  int[] ages = new int[FIELD_COUNT];
  private int lastAge = COMPUTED;
  private boolean lenient = true;
  private TimeZone zone;
  private int firstDayOfWeek;
  private int minimalDaysInFirstWeek;

  protected Calendar() {
    this(TimeZone.getDefault(), Locale.getDefault());
  }

  protected Calendar(TimeZone zone, Locale locale) {
    this.zone = zone;
    boolean startsOnSunday = ",,US,CA,JP,KR,TW,".contains("," + locale.getCountry() + ",");
    firstDayOfWeek = startsOnSunday ? SUNDAY : MONDAY;
    minimalDaysInFirstWeek = startsOnSunday ? 1 : 4;
  }

  public static Calendar getInstance() {
    return new GregorianCalendar();
  }

  public static Calendar getInstance(TimeZone zone) {
    return new GregorianCalendar(zone);
  }

  public static Calendar getInstance(Locale locale) {
    return new GregorianCalendar(locale);
  }

  public static Calendar getInstance(TimeZone zone, Locale locale) {
    return new GregorianCalendar(zone, locale);
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  protected abstract void computeTime();

  protected abstract void computeFields();

  public abstract void add(int field, int amount);

  public abstract void roll(int field, boolean up);

  public abstract int getMinimum(int field);

  public abstract int getMaximum(int field);

  public abstract int getGreatestMinimum(int field);

  public abstract int getLeastMaximum(int field);

  public void roll(int field, int amount) {
    for (int step = Math.abs(amount); step > 0; step--) roll(field, amount > 0);
  }

  public int getActualMinimum(int field) {
    return getGreatestMinimum(field);
  }

  public int getActualMaximum(int field) {
    return getLeastMaximum(field);
  }

  public final Date getTime() {
    return new Date(getTimeInMillis());
  }

  public final void setTime(Date date) {
    setTimeInMillis(date.getTime());
  }

  public long getTimeInMillis() {
    complete();
    return time;
  }

  public void setTimeInMillis(long time) {
    this.time = time;
    isTimeSet = true;
    areFieldsSet = false;
    complete();
  }

  public int get(int field) {
    complete();
    return fields[field];
  }

  protected final int internalGet(int field) {
    return fields[field];
  }

  public void set(int field, int value) {
    if (isTimeSet) complete();
    fields[field] = value;
    isSet[field] = true;
    ages[field] = ++lastAge;
    isTimeSet = areFieldsSet = false;
  }

  public final void set(int year, int month, int date) {
    set(YEAR, year);
    set(MONTH, month);
    set(DATE, date);
  }

  public final void set(int year, int month, int date, int hour, int minute) {
    set(year, month, date);
    set(HOUR_OF_DAY, hour);
    set(MINUTE, minute);
  }

  public final void set(int year, int month, int date, int hour, int minute, int second) {
    set(year, month, date, hour, minute);
    set(SECOND, second);
  }

  public final void clear() {
    for (int field = 0; field < FIELD_COUNT; field++) clear(field);
  }

  public final void clear(int field) {
    set(field, 0);
    isSet[field] = false;
    ages[field] = 0;
  }

  public final boolean isSet(int field) {
    return isSet[field];
  }

  protected void complete() {
    if (!isTimeSet) computeTime();
    isTimeSet = true;
    if (areFieldsSet) return;
    computeFields();
    Arrays.fill(isSet, true);
    Arrays.fill(ages, COMPUTED);
    areFieldsSet = true;
  }

  public boolean equals(Object object) {
    if (!(object instanceof Calendar)) return false;
    Calendar other = (Calendar) object;
    return (
      compareTo(other) == 0 &&
      lenient == other.lenient &&
      firstDayOfWeek == other.firstDayOfWeek &&
      minimalDaysInFirstWeek == other.minimalDaysInFirstWeek &&
      zone.equals(other.zone)
    );
  }

  public int hashCode() {
    return getTime().hashCode();
  }

  public int compareTo(Calendar other) {
    return Long.compare(getTimeInMillis(), other.getTimeInMillis());
  }

  public boolean before(Object other) {
    return other instanceof Calendar && compareTo((Calendar) other) < 0;
  }

  public boolean after(Object other) {
    return other instanceof Calendar && compareTo((Calendar) other) > 0;
  }

  public void setTimeZone(TimeZone zone) {
    this.zone = zone;
    areFieldsSet = false;
  }

  public TimeZone getTimeZone() {
    return zone;
  }

  public void setLenient(boolean lenient) {
    this.lenient = lenient;
  }

  public boolean isLenient() {
    return lenient;
  }

  public void setFirstDayOfWeek(int day) {
    firstDayOfWeek = day;
    areFieldsSet = false;
  }

  public int getFirstDayOfWeek() {
    return firstDayOfWeek;
  }

  public void setMinimalDaysInFirstWeek(int days) {
    minimalDaysInFirstWeek = days;
    areFieldsSet = false;
  }

  public int getMinimalDaysInFirstWeek() {
    return minimalDaysInFirstWeek;
  }

  public Object clone() {
    Calendar copy = Vm.shallowCopy(this);
    copy.fields = fields.clone();
    copy.isSet = isSet.clone();
    copy.ages = ages.clone();
    copy.zone = (TimeZone) zone.clone();
    return copy;
  }

  public String toString() {
    return (
      getClass().getName() +
      "[time=" +
      (isTimeSet ? String.valueOf(time) : "?") +
      ",zone=" +
      zone.getID() +
      ",fields=" +
      Arrays.toString(fields) +
      "]"
    );
  }
}
