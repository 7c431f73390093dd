package java.util;

/** Counts days from 1 January 1970, in the Gregorian or the Julian calendar. Months start at 0, and year 0 is 1 BC. */
final class Days {

  static final int HOUR = 3600000;
  static final int DAY = 24 * HOUR;
  /** How many days the Gregorian 1 March of year 0 is before day 0. The Julian one is two days earlier. */
  private static final int MARCH_OF_YEAR_0 = 719468;

  private Days() {}

  static long floorDivide(long dividend, long divisor) {
    return (dividend - floorModulo(dividend, divisor)) / divisor;
  }

  static int floorModulo(long dividend, long divisor) {
    return (int) (((dividend % divisor) + divisor) % divisor);
  }

  /** The month may be outside the year. */
  static long firstOfMonth(long year, long month, boolean isGregorian) {
    // With years that start in March, the leap day comes last.
    long sinceMarch = year * 12 + month - Calendar.MARCH;
    long years = floorDivide(sinceMarch, 12);
    long days = years * 365 + floorDivide(years, 4) + (153 * floorModulo(sinceMarch, 12) + 2) / 5 - MARCH_OF_YEAR_0;
    return isGregorian ? days - floorDivide(years, 100) + floorDivide(years, 400) : days - 2;
  }

  /** The month that the day is in, counted from January of year 0. */
  static long monthOf(long day, boolean isGregorian) {
    long month = 1970 * 12 + (long) (day / ((isGregorian ? 365.2425 : 365.25) / 12));
    while (firstOfMonth(0, month, isGregorian) > day) month--;
    while (firstOfMonth(0, month + 1, isGregorian) <= day) month++;
    return month;
  }

  static int weekday(long day) {
    return floorModulo(day + Calendar.THURSDAY - Calendar.SUNDAY, 7) + Calendar.SUNDAY;
  }

  static long onOrAfter(long day, int weekday) {
    return day + floorModulo(weekday - weekday(day), 7);
  }
}
