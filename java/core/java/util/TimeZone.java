package java.util;

import epocuke.Vm;
import java.io.Serializable;

public abstract class TimeZone implements Cloneable, Serializable {

  public static final int SHORT = 0;
  public static final int LONG = 1;

  private static TimeZone standard;

  private String id;

  public static TimeZone getDefault() {
    return standard == null ? PhoneZone.home() : (TimeZone) standard.clone();
  }

  public static void setDefault(TimeZone zone) {
    standard = zone;
  }

  /** GMT for a name that is unknown. */
  public static TimeZone getTimeZone(String id) {
    TimeZone zone = PhoneZone.named(id);
    return zone == null ? new SimpleTimeZone(0, "GMT") : zone;
  }

  public static String[] getAvailableIDs() {
    return PhoneZone.ids();
  }

  public static String[] getAvailableIDs(int rawOffset) {
    List<String> ids = new ArrayList<String>();
    for (String id : getAvailableIDs()) if (getTimeZone(id).getRawOffset() == rawOffset) ids.add(id);
    return ids.toArray(new String[0]);
  }

  /** The time is in the zone's standard time. */
  public abstract int getOffset(int era, int year, int month, int day, int dayOfWeek, int milliseconds);

  public abstract void setRawOffset(int offset);

  public abstract int getRawOffset();

  public abstract boolean useDaylightTime();

  public abstract boolean inDaylightTime(Date date);

  public int getOffset(long time) {
    long local = time + getRawOffset();
    long day = Days.floorDivide(local, Days.DAY);
    long month = Days.monthOf(day, true);
    int year = (int) Days.floorDivide(month, 12);
    int date = (int) (day - Days.firstOfMonth(0, month, true)) + 1;
    int era = year > 0 ? GregorianCalendar.AD : GregorianCalendar.BC;
    return getOffset(
      era,
      year > 0 ? year : 1 - year,
      Days.floorModulo(month, 12),
      date,
      Days.weekday(day),
      Days.floorModulo(local, Days.DAY)
    );
  }

  public String getID() {
    return id;
  }

  public void setID(String id) {
    this.id = id.toString();
  }

  /** Both styles give the abbreviation, or the offset from GMT for a zone that has none. */
  public final String getDisplayName(boolean inSummer, int style) {
    return PhoneZone.abbreviation(id, getRawOffset(), inSummer);
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }

  static long standardTime(int era, int year, int month, int day, int milliseconds) {
    return (
      (Days.firstOfMonth(era == GregorianCalendar.BC ? 1 - year : year, month, true) + day - 1) * Days.DAY +
      milliseconds
    );
  }
}
