package java.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

public abstract class NumberFormat extends Format {

  public static final int INTEGER_FIELD = 0;
  public static final int FRACTION_FIELD = 1;

  private boolean groupingUsed = true;
  private boolean parseIntegerOnly;
  private int minimumIntegerDigits = 1;
  private int maximumIntegerDigits = 40;
  private int minimumFractionDigits;
  private int maximumFractionDigits = 3;

  public static final NumberFormat getInstance() {
    return getNumberInstance();
  }

  public static NumberFormat getInstance(Locale locale) {
    return getNumberInstance(locale);
  }

  public static final NumberFormat getNumberInstance() {
    return getNumberInstance(Locale.getDefault());
  }

  public static NumberFormat getNumberInstance(Locale locale) {
    return new DecimalFormat("#,##0.###", new DecimalFormatSymbols(locale));
  }

  public static final NumberFormat getCurrencyInstance() {
    return getCurrencyInstance(Locale.getDefault());
  }

  public static NumberFormat getCurrencyInstance(Locale locale) {
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(locale);
    return new DecimalFormat(symbols.getDecimalSeparator() == '.' ? "\u00a4#,##0.00" : "#,##0.00 \u00a4", symbols);
  }

  public static final NumberFormat getPercentInstance() {
    return getPercentInstance(Locale.getDefault());
  }

  public static NumberFormat getPercentInstance(Locale locale) {
    return new DecimalFormat("#,##0%", new DecimalFormatSymbols(locale));
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public abstract StringBuffer format(double number, StringBuffer result, FieldPosition position);

  public abstract StringBuffer format(long number, StringBuffer result, FieldPosition position);

  public abstract Number parse(String text, ParsePosition position);

  public final StringBuffer format(Object object, StringBuffer result, FieldPosition position) {
    if (!(object instanceof Number)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    return object instanceof Long
      ? format(((Long) object).longValue(), result, position)
      : format(((Number) object).doubleValue(), result, position);
  }

  public final String format(double number) {
    return format(number, new StringBuffer(), new FieldPosition(0)).toString();
  }

  public final String format(long number) {
    return format(number, new StringBuffer(), new FieldPosition(0)).toString();
  }

  public final Object parseObject(String text, ParsePosition position) {
    return parse(text, position);
  }

  public Number parse(String text) throws ParseException {
    return (Number) parseOrThrow(text, "Unparseable number: \"" + text + "\"");
  }

  public boolean isParseIntegerOnly() {
    return parseIntegerOnly;
  }

  public void setParseIntegerOnly(boolean flag) {
    parseIntegerOnly = flag;
  }

  public boolean isGroupingUsed() {
    return groupingUsed;
  }

  public void setGroupingUsed(boolean flag) {
    groupingUsed = flag;
  }

  public int getMinimumIntegerDigits() {
    return minimumIntegerDigits;
  }

  public void setMinimumIntegerDigits(int count) {
    minimumIntegerDigits = Math.max(0, count);
    maximumIntegerDigits = Math.max(maximumIntegerDigits, count);
  }

  public int getMaximumIntegerDigits() {
    return maximumIntegerDigits;
  }

  public void setMaximumIntegerDigits(int count) {
    maximumIntegerDigits = Math.max(0, count);
    minimumIntegerDigits = Math.min(minimumIntegerDigits, maximumIntegerDigits);
  }

  public int getMinimumFractionDigits() {
    return minimumFractionDigits;
  }

  public void setMinimumFractionDigits(int count) {
    minimumFractionDigits = Math.max(0, count);
    maximumFractionDigits = Math.max(maximumFractionDigits, count);
  }

  public int getMaximumFractionDigits() {
    return maximumFractionDigits;
  }

  public void setMaximumFractionDigits(int count) {
    maximumFractionDigits = Math.max(0, count);
    minimumFractionDigits = Math.min(minimumFractionDigits, maximumFractionDigits);
  }

  public boolean equals(Object other) {
    return other != null && other.getClass() == getClass() && settings().equals(((NumberFormat) other).settings());
  }

  public int hashCode() {
    return settings().hashCode();
  }

  /** What two equal formats have in common. */
  List<Object> settings() {
    return Arrays.<Object>asList(
      groupingUsed,
      parseIntegerOnly,
      minimumIntegerDigits,
      maximumIntegerDigits,
      minimumFractionDigits,
      maximumFractionDigits
    );
  }
}
