package java.util;

/** One of the zones that the phone can be set to. */
final class PhoneZone extends TimeZone {

  /** The short ids of JDK 1.1, each with its zone. */
  private static final String ALIASES =
    "GMT Etc/UTC UTC Etc/UTC WET Europe/Lisbon ECT Europe/Paris CET Europe/Paris " +
    "EET Europe/Helsinki EAT Africa/Nairobi IST Asia/Kolkata CTT Asia/Shanghai JST Asia/Tokyo " +
    "AET Australia/Sydney NST Pacific/Auckland HST Pacific/Honolulu AST America/Anchorage " +
    "PST America/Los_Angeles PNT America/Phoenix MST America/Denver CST America/Chicago EST America/New_York";
  /** For the zones of a region that are so many hours from GMT: their names in winter and in summer. */
  private static final String ABBREVIATIONS =
    "Europe/London 0 GMT BST Europe/ 0 WET WEST Europe/ 1 CET CEST Europe/ 2 EET EEST " +
    "America/ -5 EST EDT America/ -6 CST CDT America/ -7 MST MDT America/ -8 PST PDT Asia/Tokyo 9 JST JST";

  private final String name;
  private int rawOffset;

  private PhoneZone(String id, String name) {
    this.name = name;
    rawOffset = rawOffsetOf(name);
    setID(id);
  }

  static TimeZone home() {
    String name = homeName();
    return name.isEmpty() ? fixed(rawOffsetOf(name)) : new PhoneZone(name, name);
  }

  static TimeZone named(String id) {
    if (id.startsWith("GMT+") || id.startsWith("GMT-")) return parseFixed(
      id.substring(4).replace(":", ""),
      id.charAt(3) == '-' ? -1 : 1
    );
    return Arrays.asList(names()).contains(fullName(id)) ? new PhoneZone(id, fullName(id)) : null;
  }

  static String[] ids() {
    List<String> ids = new ArrayList<String>();
    for (StringTokenizer words = new StringTokenizer(ALIASES); words.hasMoreTokens(); words.nextToken()) ids.add(
      words.nextToken()
    );
    Collections.addAll(ids, names());
    return ids.toArray(new String[0]);
  }

  static String abbreviation(String id, int rawOffset, boolean inSummer) {
    for (StringTokenizer words = new StringTokenizer(ABBREVIATIONS); words.hasMoreTokens();) {
      boolean isInRegion = fullName(id).startsWith(words.nextToken());
      int offset = Integer.parseInt(words.nextToken()) * Days.HOUR;
      String winter = words.nextToken();
      String summer = words.nextToken();
      if (isInRegion && offset == rawOffset) return inSummer ? summer : winter;
    }
    return id.endsWith("UTC") ? "UTC" : offsetName(rawOffset + (inSummer ? Days.HOUR : 0));
  }

  public int getOffset(long time) {
    return rawOffset + (isSummer(name, time) ? Days.HOUR : 0);
  }

  public int getOffset(int era, int year, int month, int day, int dayOfWeek, int milliseconds) {
    return getOffset(standardTime(era, year, month, day, milliseconds) - rawOffset);
  }

  public void setRawOffset(int offset) {
    rawOffset = offset;
  }

  public int getRawOffset() {
    return rawOffset;
  }

  public boolean useDaylightTime() {
    return hasSummer(name);
  }

  public boolean inDaylightTime(Date date) {
    return isSummer(name, date.getTime());
  }

  public boolean equals(Object other) {
    return (
      other instanceof PhoneZone &&
      getID().equals(((PhoneZone) other).getID()) &&
      rawOffset == ((PhoneZone) other).rawOffset
    );
  }

  public int hashCode() {
    return name.hashCode();
  }

  private static String fullName(String id) {
    for (StringTokenizer words = new StringTokenizer(ALIASES); words.hasMoreTokens(); words.nextToken()) if (
      words.nextToken().equals(id)
    ) return words.nextToken();
    return id;
  }

  private static TimeZone fixed(int offset) {
    return new SimpleTimeZone(offset, offsetName(offset));
  }

  private static TimeZone parseFixed(String digits, int sign) {
    try {
      int number = Integer.parseInt(digits);
      return fixed(sign * (digits.length() > 2 ? (number / 100) * 60 + (number % 100) : number * 60) * 60000);
    } catch (NumberFormatException unknown) {
      return null;
    }
  }

  private static String offsetName(int offset) {
    if (offset == 0) return "GMT";
    int minutes = Math.abs(offset) / 60000;
    return (offset < 0 ? "GMT-" : "GMT+") + Date.twoDigits(minutes / 60) + ":" + Date.twoDigits(minutes % 60);
  }

  /** Empty if the phone has only an offset. */
  private static native String homeName();

  private static native String[] names();

  private static native int rawOffsetOf(String name);

  private static native boolean hasSummer(String name);

  private static native boolean isSummer(String name, long time);
}
