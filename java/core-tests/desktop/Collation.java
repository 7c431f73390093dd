package desktop;

import java.text.CollationElementIterator;
import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Arrays;
import java.util.Locale;

public class Collation extends Program {

  public static void main(String[] arguments) throws ParseException {
    RuleBasedCollator english = (RuleBasedCollator) Collator.getInstance(Locale.US);
    sort(english, "b", "A", "a", "a b", "ab", "a-c", "_x", "10", "9", "$", "(", "af", "\u00e6", "ad", "\u03b1", "Z");
    sort(english, "cot\u00e9", "c\u00f4te", "cote", "c\u00f4t\u00e9", "Stra\u00dfe", "Strat", "Strasse");
    sort(new RuleBasedCollator(english.getRules() + "@"), "cot\u00e9", "c\u00f4te", "cote", "c\u00f4t\u00e9");
    sort(new RuleBasedCollator(english.getRules() + "& C < ch, Ch"), "dama", "Chico", "cuna", "chico", "casa");
    sort(new RuleBasedCollator(english.getRules() + "& Z < \u00e4, \u00c4"), "\u00e4iti", "zoo", "auto");
    sort(new RuleBasedCollator("< c < b ; d < a = e < '&'"), "a", "&", "b", "c", "d", "x", "da", "ba", "bc");
    for (int strength = Collator.PRIMARY; strength <= Collator.IDENTICAL; strength++) {
      english.setStrength(strength);
      show(english.compare("a", "b"), english.compare("e", "\u00e9"), english.compare("A", "a"));
    }
    show(Collator.getInstance(Locale.US).getStrength(), english.equals(english.clone()));
    CollationElementIterator orders = new RuleBasedCollator("< a, A < b").getCollationElementIterator("Ab");
    show(Integer.toHexString(orders.next()), Integer.toHexString(orders.next()), orders.next());
    for (String rules : new String[] { "", "a < b", "< a < ?", "< a & x < b", "< a < , b" }) try {
      show(new RuleBasedCollator(rules).getRules());
    } catch (ParseException thrown) {
      show(nameOf(thrown));
    }
  }

  static void sort(Collator collator, String... words) {
    Arrays.sort(words, collator);
    StringBuilder line = new StringBuilder();
    for (char each : Arrays.toString(words).toCharArray()) line.append(each < 128 ? "" + each : "#" + (int) each);
    show(line);
  }
}
