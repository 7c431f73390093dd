package java.util;

public class GregorianCalendar extends Calendar {

  public static final int BC = 0;
  public static final int AD = 1;
  private static final int EPOCH_YEAR = 1970;
  private static final long OCTOBER_15_1582 = -12219292800000L;
  private static final int[] MINIMA = { BC, 1, JANUARY, 1, 0, 1, 1, SUNDAY, 1, AM, 0, 0, 0, 0, 0, -13 * Days.HOUR, 0 };
  private static final int[] LEAST_MAXIMA = {
    AD,
    292269054,
    DECEMBER,
    52,
    4,
    28,
    365,
    SATURDAY,
    4,
    PM,
    11,
    23,
    59,
    59,
    999,
    14 * Days.HOUR,
    Days.HOUR,
  };
  private static final int[] MAXIMA = {
    AD,
    292278994,
    DECEMBER,
    53,
    6,
    31,
    366,
    SATURDAY,
    6,
    PM,
    11,
    23,
    59,
    59,
    999,
    14 * Days.HOUR,
    2 * Days.HOUR,
  };
  /** The milliseconds in one of each field, from AM_PM on. */
  private static final int[] UNITS = { 12 * Days.HOUR, Days.HOUR, Days.HOUR, 60000, 1000, 1 };

  private long gregorianChange = OCTOBER_15_1582;

  public GregorianCalendar() {
    this(TimeZone.getDefault());
  }

  public GregorianCalendar(TimeZone zone) {
    this(zone, Locale.getDefault());
  }

  public GregorianCalendar(Locale locale) {
    this(TimeZone.getDefault(), locale);
  }

  public GregorianCalendar(TimeZone zone, Locale locale) {
    super(zone, locale);
    setTimeInMillis(System.currentTimeMillis());
  }

  GregorianCalendar(TimeZone zone, long time) {
    super(zone, Locale.US);
    setTimeInMillis(time);
  }

  public GregorianCalendar(int year, int month, int date) {
    this(year, month, date, 0, 0);
  }

  public GregorianCalendar(int year, int month, int date, int hour, int minute) {
    this(year, month, date, hour, minute, 0);
  }

  public GregorianCalendar(int year, int month, int date, int hour, int minute, int second) {
    set(year, month, date, hour, minute, second);
  }

  public void setGregorianChange(Date date) {
    gregorianChange = date.getTime();
    areFieldsSet = false;
  }

  public final Date getGregorianChange() {
    return new Date(gregorianChange);
  }

  public boolean isLeapYear(int year) {
    return dayOf(year, MARCH, 1) - dayOf(year, FEBRUARY, 1) == 29;
  }

  public int getMinimum(int field) {
    return MINIMA[field];
  }

  public int getGreatestMinimum(int field) {
    return MINIMA[field];
  }

  public int getMaximum(int field) {
    return MAXIMA[field];
  }

  public int getLeastMaximum(int field) {
    return LEAST_MAXIMA[field];
  }

  public int getActualMinimum(int field) {
    complete();
    return field == WEEK_OF_MONTH ? weekOf(monthStart(0), monthStart(0)) : MINIMA[field];
  }

  public int getActualMaximum(int field) {
    complete();
    switch (field) {
      case DATE:
        return (int) (monthStart(1) - monthStart(0));
      case DAY_OF_YEAR:
        return (int) (yearStart(1) - yearStart(0));
      case WEEK_OF_YEAR:
        return (int) (firstWeek(yearStart(1)) - firstWeek(yearStart(0))) / 7;
      case WEEK_OF_MONTH:
        return weekOf(monthStart(1) - 1, monthStart(0));
      case DAY_OF_WEEK_IN_MONTH:
        return (int) (monthStart(1) - 1 - Days.onOrAfter(monthStart(0), fields[DAY_OF_WEEK])) / 7 + 1;
      default:
        return MAXIMA[field];
    }
  }

  public void add(int field, int amount) {
    if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException();
    complete();
    if (field == ERA) setKeepingMonth(ERA, Math.max(BC, Math.min(AD, fields[ERA] + amount)));
    else if (field <= MONTH) setKeepingMonth(
      field,
      fields[field] + (field == YEAR && fields[ERA] == BC ? -amount : amount)
    );
    else if (field > AM_PM) setTimeInMillis(time + (long) amount * UNITS[field - AM_PM]);
    else {
      boolean isInWeeks = field == WEEK_OF_YEAR || field == WEEK_OF_MONTH || field == DAY_OF_WEEK_IN_MONTH;
      long local = time + fields[ZONE_OFFSET] + fields[DST_OFFSET];
      setTimeInMillis(universal(local + (long) amount * (field == AM_PM ? UNITS[0] : Days.DAY) * (isInWeeks ? 7 : 1)));
    }
  }

  public void roll(int field, boolean up) {
    roll(field, up ? 1 : -1);
  }

  public void roll(int field, int amount) {
    if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException();
    int least = getActualMinimum(field);
    int value = least + Days.floorModulo((long) fields[field] - least + amount, getActualMaximum(field) - least + 1);
    if (field <= MONTH) setKeepingMonth(field, value);
    else set(field, value);
  }

  protected void computeFields() {
    int offset = getTimeZone().getOffset(time);
    fields[ZONE_OFFSET] = getTimeZone().getRawOffset();
    fields[DST_OFFSET] = offset - fields[ZONE_OFFSET];
    int sinceMidnight = Days.floorModulo(time + offset, Days.DAY);
    for (int field = AM_PM; field <= MILLISECOND; field++) fields[field] =
      (sinceMidnight / UNITS[field - AM_PM]) % (MAXIMA[field] + 1);
    long day = Days.floorDivide(time + offset, Days.DAY);
    boolean isGregorian = day >= firstGregorianDay();
    long month = Days.monthOf(day, isGregorian);
    int year = (int) Days.floorDivide(month, 12);
    fields[ERA] = year > 0 ? AD : BC;
    fields[YEAR] = year > 0 ? year : 1 - year;
    fields[MONTH] = Days.floorModulo(month, 12);
    fields[DATE] = (int) (day - Days.firstOfMonth(0, month, isGregorian)) + 1;
    fields[DAY_OF_YEAR] = (int) (day - yearStart(0)) + 1;
    fields[DAY_OF_WEEK] = Days.weekday(day);
    fields[DAY_OF_WEEK_IN_MONTH] = (fields[DATE] - 1) / 7 + 1;
    fields[WEEK_OF_MONTH] = weekOf(day, monthStart(0));
    fields[WEEK_OF_YEAR] = weekOf(
      day,
      yearStart(day >= firstWeek(yearStart(1)) ? 1 : day >= firstWeek(yearStart(0)) ? 0 : -1)
    );
  }

  protected void computeTime() {
    if (!isSet[ERA]) fields[ERA] = AD;
    if (!isSet[YEAR]) fields[YEAR] = EPOCH_YEAR;
    boolean usesHalfDays = Math.max(ages[HOUR], ages[AM_PM]) > ages[HOUR_OF_DAY];
    long local = chosenDay() * Days.DAY;
    for (int field = AM_PM; field <= MILLISECOND; field++) if (
      field > HOUR_OF_DAY || usesHalfDays == (field < HOUR_OF_DAY)
    ) local += (long) fields[field] * UNITS[field - AM_PM];
    boolean hasOwnOffset = ages[ZONE_OFFSET] > COMPUTED || ages[DST_OFFSET] > COMPUTED;
    time = hasOwnOffset ? local - fields[ZONE_OFFSET] - fields[DST_OFFSET] : universal(local);
    if (!isLenient()) checkFields();
  }

  /** A field that the program has set must come out the same from the time that it has led to. */
  private void checkFields() {
    int[] wanted = fields;
    int[] found = fields = fields.clone();
    computeFields();
    fields = wanted;
    boolean hasOwnOffset = ages[ZONE_OFFSET] > COMPUTED;
    for (int field = 0; field < ZONE_OFFSET; field++) {
      boolean isWrong = hasOwnOffset
        ? wanted[field] < MINIMA[field] || wanted[field] > MAXIMA[field]
        : wanted[field] != found[field];
      if (ages[field] > COMPUTED && isWrong) throw new IllegalArgumentException(
        "field " + field + " cannot be " + wanted[field]
      );
    }
  }

  /** There are five ways to name a day. The one whose fields were set last counts. */
  private long chosenDay() {
    int byWeekday = ages[DAY_OF_WEEK];
    int best = DATE;
    int bestAge = ages[DATE];
    for (int field : new int[] { WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, DAY_OF_YEAR, WEEK_OF_YEAR }) {
      int age = field == DAY_OF_YEAR || !isSet[field] ? ages[field] : Math.max(ages[field], byWeekday);
      if (age > bestAge || (age == bestAge && best != DATE && ages[field] > ages[best])) {
        best = field;
        bestAge = age;
      }
    }
    if (bestAge == 0 && byWeekday > 0) best = DAY_OF_WEEK_IN_MONTH;
    int value = isSet[best] ? fields[best] : 1;
    int weekday = byWeekday > 0 ? fields[DAY_OF_WEEK] : getFirstDayOfWeek();
    switch (best) {
      case DATE:
        return dayOf(signedYear(), fields[MONTH], value);
      case DAY_OF_YEAR:
        return yearStart(0) + value - 1;
      case DAY_OF_WEEK_IN_MONTH:
        return Days.onOrAfter(value < 0 ? monthStart(1) + 7L * value : monthStart(0) + 7L * (value - 1), weekday);
      default:
        return Days.onOrAfter(
          firstWeek(best == WEEK_OF_YEAR ? yearStart(0) : monthStart(0)) + 7L * (value - 1),
          weekday
        );
    }
  }

  /** A time that the clocks skip or show twice is taken as standard time. */
  private long universal(long local) {
    TimeZone zone = getTimeZone();
    int offset = zone.getOffset(local - zone.getRawOffset());
    return local - Math.min(offset, zone.getOffset(local - offset));
  }

  /** The 31st becomes the last day of a shorter month. */
  private void setKeepingMonth(int field, int value) {
    int date = fields[DATE];
    set(field, value);
    set(DATE, 1);
    set(DATE, Math.min(date, getActualMaximum(DATE)));
  }

  private long firstGregorianDay() {
    return Days.floorDivide(gregorianChange, Days.DAY);
  }

  private long dayOf(int year, int month, int date) {
    long gregorian = Days.firstOfMonth(year, month, true) + date - 1;
    return gregorian >= firstGregorianDay() ? gregorian : Days.firstOfMonth(year, month, false) + date - 1;
  }

  private int signedYear() {
    return fields[ERA] == BC ? 1 - fields[YEAR] : fields[YEAR];
  }

  private long yearStart(int later) {
    return dayOf(signedYear() + later, JANUARY, 1);
  }

  private long monthStart(int later) {
    return dayOf(signedYear(), fields[MONTH] + later, 1);
  }

  /** The day on which week 1 starts, of the month or year that starts on this day. */
  private long firstWeek(long start) {
    return Days.onOrAfter(start - 7 + getMinimalDaysInFirstWeek(), getFirstDayOfWeek());
  }

  private int weekOf(long day, long start) {
    return (int) Days.floorDivide(day - firstWeek(start), 7) + 1;
  }
}
