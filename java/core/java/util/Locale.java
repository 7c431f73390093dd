package java.util;

import epocuke.Vm;
import java.io.Serializable;

/** Display names are in English, and a code that has none here stands for itself. */
public final class Locale implements Cloneable, Serializable {

  public static final Locale ENGLISH = new Locale("en"), FRENCH = new Locale("fr"), GERMAN = new Locale("de"), ITALIAN =
    new Locale("it"), JAPANESE = new Locale("ja"), KOREAN = new Locale("ko"), CHINESE = new Locale(
    "zh"
  ), SIMPLIFIED_CHINESE = new Locale("zh", "CN"), TRADITIONAL_CHINESE = new Locale("zh", "TW"), FRANCE = new Locale(
    "fr",
    "FR"
  ), GERMANY = new Locale("de", "DE"), ITALY = new Locale("it", "IT"), JAPAN = new Locale("ja", "JP"), KOREA =
    new Locale("ko", "KR"), CHINA = SIMPLIFIED_CHINESE, PRC = SIMPLIFIED_CHINESE, TAIWAN = TRADITIONAL_CHINESE, UK =
    new Locale("en", "GB"), US = new Locale("en", "US"), CANADA = new Locale("en", "CA"), CANADA_FRENCH = new Locale(
    "fr",
    "CA"
  );
  /** Each has a code of two letters, one of three, and a name. */
  private static final String NAMES =
    ",da dan Danish,de deu German,en eng English,es spa Spanish,fi fin Finnish,fr fra French," +
    "it ita Italian,ja jpn Japanese,ko kor Korean,nl nld Dutch,no nor Norwegian,pt por Portuguese," +
    "ru rus Russian,sv swe Swedish,tr tur Turkish,zh zho Chinese,CA CAN Canada,CH CHE Switzerland," +
    "CN CHN China,DE DEU Germany,DK DNK Denmark,ES ESP Spain,FI FIN Finland,FR FRA France," +
    "GB GBR United Kingdom,IT ITA Italy,JP JPN Japan,KR KOR South Korea,NL NLD Netherlands," +
    "NO NOR Norway,PT PRT Portugal,RU RUS Russia,SE SWE Sweden,TR TUR Turkey,TW TWN Taiwan," +
    "US USA United States,";

  private static Locale standard;

  private final String language;
  private final String country;
  private final String variant;

  public Locale(String language) {
    this(language, "");
  }

  public Locale(String language, String country) {
    this(language, country, "");
  }

  public Locale(String language, String country, String variant) {
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
    this.variant = variant.toString();
  }

  public static Locale getDefault() {
    if (standard == null) standard = new Locale(
      System.getProperty("user.language", "en"),
      System.getProperty("user.region", "")
    );
    return standard;
  }

  public static void setDefault(Locale locale) {
    standard = Objects.requireNonNull(locale);
  }

  public static Locale[] getAvailableLocales() {
    return new Locale[] { ENGLISH, UK, US };
  }

  public String getLanguage() {
    return language;
  }

  public String getCountry() {
    return country;
  }

  public String getVariant() {
    return variant;
  }

  public String getISO3Language() {
    return threeLetters(language);
  }

  public String getISO3Country() {
    return threeLetters(country);
  }

  public final String getDisplayLanguage() {
    return nameOf(language);
  }

  public String getDisplayLanguage(Locale in) {
    return getDisplayLanguage();
  }

  public final String getDisplayCountry() {
    return nameOf(country);
  }

  public String getDisplayCountry(Locale in) {
    return getDisplayCountry();
  }

  public final String getDisplayVariant() {
    return variant;
  }

  public String getDisplayVariant(Locale in) {
    return variant;
  }

  public final String getDisplayName() {
    String place = nameOf(country) + (country.isEmpty() || variant.isEmpty() ? "" : ", ") + variant;
    return language.isEmpty() || place.isEmpty() ? nameOf(language) + place : nameOf(language) + " (" + place + ")";
  }

  public String getDisplayName(Locale in) {
    return getDisplayName();
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }

  public boolean equals(Object other) {
    return other instanceof Locale && toString().equals(other.toString());
  }

  public int hashCode() {
    return toString().hashCode();
  }

  public final String toString() {
    return (
      language +
      (country.isEmpty() && variant.isEmpty() ? "" : "_" + country) +
      (variant.isEmpty() ? "" : "_" + variant)
    );
  }

  /** What follows the code of two letters, or null. */
  private static String entryOf(String code) {
    int start = NAMES.indexOf("," + code + " ");
    return start < 0 ? null : NAMES.substring(start + 4, NAMES.indexOf(',', start + 1));
  }

  private static String nameOf(String code) {
    return entryOf(code) == null ? code : entryOf(code).substring(4);
  }

  private static String threeLetters(String code) {
    if (code.isEmpty()) return "";
    if (entryOf(code) == null) throw new MissingResourceException("No code of three letters for " + code, "", code);
    return entryOf(code).substring(0, 3);
  }
}
