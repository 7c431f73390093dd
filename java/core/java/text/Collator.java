package java.text;

import epocuke.Vm;
import java.util.Comparator;
import java.util.Locale;

/** One order for every locale: by letter, then by accent, then by case, with lower case first. */
public abstract class Collator implements Comparator<Object>, Cloneable {

  public static final int PRIMARY = 0, SECONDARY = 1, TERTIARY = 2, IDENTICAL = 3;
  public static final int NO_DECOMPOSITION = 0, CANONICAL_DECOMPOSITION = 1, FULL_DECOMPOSITION = 2;

  private static Collator standard;

  private int strength = TERTIARY;
  private int decomposition = CANONICAL_DECOMPOSITION;

  protected Collator() {}

  public static Collator getInstance() {
    try {
      if (standard == null) standard = new RuleBasedCollator(CollationRules.DEFAULT);
    } catch (ParseException impossible) {
      throw new InternalError(impossible.getMessage());
    }
    return (Collator) standard.clone();
  }

  public static Collator getInstance(Locale locale) {
    return getInstance();
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public abstract int compare(String one, String other);

  public abstract CollationKey getCollationKey(String text);

  public abstract int hashCode();

  public int compare(Object one, Object other) {
    return compare((String) one, (String) other);
  }

  public boolean equals(String one, String other) {
    return compare(one, other) == 0;
  }

  public int getStrength() {
    return strength;
  }

  public void setStrength(int strength) {
    if (strength < PRIMARY || strength > IDENTICAL) throw new IllegalArgumentException("Incorrect comparison level.");
    this.strength = strength;
  }

  public int getDecomposition() {
    return decomposition;
  }

  public void setDecomposition(int mode) {
    if (mode < NO_DECOMPOSITION || mode > FULL_DECOMPOSITION) throw new IllegalArgumentException(
      "Wrong decomposition mode."
    );
    decomposition = mode;
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }

  public boolean equals(Object other) {
    return (
      other != null &&
      other.getClass() == getClass() &&
      ((Collator) other).strength == strength &&
      ((Collator) other).decomposition == decomposition
    );
  }

  static native String decompose(String text, boolean isFull);
}
