package java.text;

import epocuke.Vm;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;

public abstract class DateFormat extends Format {

  public static final int FULL = 0, LONG = 1, MEDIUM = 2, SHORT = 3, DEFAULT = MEDIUM;
  public static final int ERA_FIELD = 0, YEAR_FIELD = 1, MONTH_FIELD = 2, DATE_FIELD = 3, HOUR_OF_DAY1_FIELD =
    4, HOUR_OF_DAY0_FIELD = 5, MINUTE_FIELD = 6, SECOND_FIELD = 7, MILLISECOND_FIELD = 8, DAY_OF_WEEK_FIELD =
    9, DAY_OF_YEAR_FIELD = 10, DAY_OF_WEEK_IN_MONTH_FIELD = 11, WEEK_OF_YEAR_FIELD = 12, WEEK_OF_MONTH_FIELD =
    13, AM_PM_FIELD = 14, HOUR1_FIELD = 15, HOUR0_FIELD = 16, TIMEZONE_FIELD = 17;
  private static final String[] AMERICAN_DATES = { "EEEE, MMMM d, yyyy", "MMMM d, yyyy", "MMM d, yyyy", "M/d/yy" };
  private static final String[] OTHER_DATES = { "EEEE, d MMMM yyyy", "d MMMM yyyy", "dd-MMM-yyyy", "dd/MM/yy" };
  private static final String[] AMERICAN_TIMES = { "h:mm:ss a z", "h:mm:ss a z", "h:mm:ss a", "h:mm a" };
  private static final String[] OTHER_TIMES = { "HH:mm:ss z", "HH:mm:ss z", "HH:mm:ss", "HH:mm" };

  protected Calendar calendar;
  protected NumberFormat numberFormat;

  protected DateFormat() {}

  public static final DateFormat getInstance() {
    return getDateTimeInstance(SHORT, SHORT);
  }

  public static final DateFormat getTimeInstance() {
    return getTimeInstance(DEFAULT);
  }

  public static final DateFormat getTimeInstance(int style) {
    return getTimeInstance(style, Locale.getDefault());
  }

  public static final DateFormat getTimeInstance(int style, Locale locale) {
    return new SimpleDateFormat(timePattern(style, locale), locale);
  }

  public static final DateFormat getDateInstance() {
    return getDateInstance(DEFAULT);
  }

  public static final DateFormat getDateInstance(int style) {
    return getDateInstance(style, Locale.getDefault());
  }

  public static final DateFormat getDateInstance(int style, Locale locale) {
    return new SimpleDateFormat(datePattern(style, locale), locale);
  }

  public static final DateFormat getDateTimeInstance() {
    return getDateTimeInstance(DEFAULT, DEFAULT);
  }

  public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
    return getDateTimeInstance(dateStyle, timeStyle, Locale.getDefault());
  }

  public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
    return new SimpleDateFormat(pattern(dateStyle, timeStyle, locale), locale);
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public abstract StringBuffer format(Date date, StringBuffer result, FieldPosition position);

  public abstract Date parse(String text, ParsePosition position);

  public final StringBuffer format(Object object, StringBuffer result, FieldPosition position) {
    if (!(object instanceof Date || object instanceof Number)) throw new IllegalArgumentException(
      "Cannot format given Object as a Date"
    );
    return format(object instanceof Date ? (Date) object : new Date(((Number) object).longValue()), result, position);
  }

  public final String format(Date date) {
    return format(date, new StringBuffer(), new FieldPosition(0)).toString();
  }

  public Date parse(String text) throws ParseException {
    return (Date) parseOrThrow(text, "Unparseable date: \"" + text + "\"");
  }

  public Object parseObject(String text, ParsePosition position) {
    return parse(text, position);
  }

  public Calendar getCalendar() {
    return calendar;
  }

  public void setCalendar(Calendar calendar) {
    this.calendar = calendar;
  }

  public NumberFormat getNumberFormat() {
    return numberFormat;
  }

  public void setNumberFormat(NumberFormat format) {
    numberFormat = format;
  }

  public TimeZone getTimeZone() {
    return calendar.getTimeZone();
  }

  public void setTimeZone(TimeZone zone) {
    calendar.setTimeZone(zone);
  }

  public boolean isLenient() {
    return calendar.isLenient();
  }

  public void setLenient(boolean lenient) {
    calendar.setLenient(lenient);
  }

  public boolean equals(Object other) {
    return (
      other != null &&
      other.getClass() == getClass() &&
      getTimeZone().equals(((DateFormat) other).getTimeZone()) &&
      isLenient() == ((DateFormat) other).isLenient()
    );
  }

  public int hashCode() {
    return getTimeZone().hashCode();
  }

  public Object clone() {
    DateFormat copy = Vm.shallowCopy(this);
    copy.calendar = (Calendar) calendar.clone();
    copy.numberFormat = (NumberFormat) numberFormat.clone();
    return copy;
  }

  static String pattern(int dateStyle, int timeStyle, Locale locale) {
    return datePattern(dateStyle, locale) + " " + timePattern(timeStyle, locale);
  }

  private static String datePattern(int style, Locale locale) {
    return (isAmerican(locale) ? AMERICAN_DATES : OTHER_DATES)[checked(style)];
  }

  private static String timePattern(int style, Locale locale) {
    return (isAmerican(locale) ? AMERICAN_TIMES : OTHER_TIMES)[checked(style)];
  }

  private static boolean isAmerican(Locale locale) {
    return locale.equals(Locale.US) || locale.equals(Locale.ENGLISH);
  }

  private static int checked(int style) {
    if (style < FULL || style > SHORT) throw new IllegalArgumentException("Illegal style " + style);
    return style;
  }
}
