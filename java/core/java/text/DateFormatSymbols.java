package java.text;

import epocuke.Vm;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;

/** They start in English, whatever the locale. */
public class DateFormatSymbols implements Cloneable, Serializable {

  private String[] eras = { "BC", "AD" };
  private String[] months = {
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
    "",
  };
  private String[] shortMonths = {
    "Jan",
    "Feb",
    "Mar",
    "Apr",
    "May",
    "Jun",
    "Jul",
    "Aug",
    "Sep",
    "Oct",
    "Nov",
    "Dec",
    "",
  };
  private String[] weekdays = { "", "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday" };
  private String[] shortWeekdays = { "", "Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat" };
  private String[] amPmStrings = { "AM", "PM" };
  private String localPatternChars = SimpleDateFormat.LETTERS;

  public DateFormatSymbols() {}

  public DateFormatSymbols(Locale locale) {}

  public String[] getEras() {
    return eras.clone();
  }

  public void setEras(String[] value) {
    eras = value.clone();
  }

  public String[] getMonths() {
    return months.clone();
  }

  public void setMonths(String[] value) {
    months = value.clone();
  }

  public String[] getShortMonths() {
    return shortMonths.clone();
  }

  public void setShortMonths(String[] value) {
    shortMonths = value.clone();
  }

  public String[] getWeekdays() {
    return weekdays.clone();
  }

  public void setWeekdays(String[] value) {
    weekdays = value.clone();
  }

  public String[] getShortWeekdays() {
    return shortWeekdays.clone();
  }

  public void setShortWeekdays(String[] value) {
    shortWeekdays = value.clone();
  }

  public String[] getAmPmStrings() {
    return amPmStrings.clone();
  }

  public void setAmPmStrings(String[] value) {
    amPmStrings = value.clone();
  }

  public String getLocalPatternChars() {
    return localPatternChars;
  }

  public void setLocalPatternChars(String value) {
    localPatternChars = value;
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }

  public boolean equals(Object other) {
    return other instanceof DateFormatSymbols && all().equals(((DateFormatSymbols) other).all());
  }

  public int hashCode() {
    return all().hashCode();
  }

  private String all() {
    return Arrays.deepToString(
      new Object[] { eras, months, shortMonths, weekdays, shortWeekdays, amPmStrings, localPatternChars }
    );
  }
}
