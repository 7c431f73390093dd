package java.text;

import static java.text.CollationElementIterator.primaryOrder;
import static java.text.CollationElementIterator.secondaryOrder;
import static java.text.CollationElementIterator.tertiaryOrder;

import java.util.Arrays;
import java.util.Hashtable;

public class RuleBasedCollator extends Collator {

  /** A character that has no rule is this, and then its code. */
  private static final int UNKNOWN = 0x7fff0000;
  /** In a key, it puts the weights of accents after those of letters. */
  private static final int ACCENT_WEIGHT = 0x100;
  /** The bits of an order that count at each strength. */
  private static final int[] MASKS = { 0xffff0000, 0xffffff00, 0xffffffff, 0xffffffff };

  private final String rules;
  private final boolean reversesAccents;
  private final Hashtable<String, int[]> orders = new Hashtable<String, int[]>();
  private int longestText = 1;

  public RuleBasedCollator(String rules) throws ParseException {
    CollationRules parsed = new CollationRules(rules);
    this.rules = rules;
    reversesAccents = parsed.reversesAccents;
    int order = 0;
    for (CollationRules.Entry entry = parsed.head.next; entry != null; entry = entry.next) {
      if (entry.relation == '<') order = (order & MASKS[PRIMARY]) + 0x10000;
      else if (entry.relation == ';') order = (order & MASKS[SECONDARY]) + 0x100;
      else if (entry.relation == ',') order++;
      orders.put(entry.text, new int[] { order });
      longestText = Math.max(longestText, entry.text.length());
    }
    for (CollationRules.Entry entry = parsed.head.next; entry != null; entry = entry.next) {
      if (entry.expansion.length() > 0) expand(entry.text, ordersOf(entry.expansion));
    }
  }

  public String getRules() {
    return rules;
  }

  public CollationElementIterator getCollationElementIterator(String text) {
    return new CollationElementIterator(ordersOf(decomposed(text)));
  }

  public int compare(String one, String other) {
    return getCollationKey(one).compareTo(getCollationKey(other));
  }

  public CollationKey getCollationKey(String text) {
    if (text == null) return null;
    StringBuffer letters = new StringBuffer(), accents = new StringBuffer(), cases = new StringBuffer();
    for (int order : ordersOf(decomposed(text))) {
      if (primaryOrder(order) != 0) {
        letters.append((char) primaryOrder(order));
        accents.append((char) (secondaryOrder(order) + 1));
        cases.append((char) (tertiaryOrder(order) + 1));
      } else {
        if (secondaryOrder(order) != 0) accents.append((char) (secondaryOrder(order) + ACCENT_WEIGHT));
        if (tertiaryOrder(order) != 0) cases.append((char) (tertiaryOrder(order) + ACCENT_WEIGHT));
      }
    }
    if (reversesAccents) accents.reverse();
    Object[] levels = { letters, accents, cases, decomposed(text) };
    StringBuffer key = new StringBuffer();
    for (int level = PRIMARY; level <= getStrength(); level++) key.append(levels[level]).append('\0');
    return new CollationKey(text, key.toString());
  }

  public boolean equals(Object other) {
    return super.equals(other) && rules.equals(((RuleBasedCollator) other).rules);
  }

  public int hashCode() {
    return rules.hashCode();
  }

  private String decomposed(String text) {
    return decompose(text, getDecomposition() == FULL_DECOMPOSITION);
  }

  private void expand(String text, int[] following) {
    int[] all = Arrays.copyOf(orders.get(text), 1 + following.length);
    System.arraycopy(following, 0, all, 1, following.length);
    orders.put(text, all);
  }

  /** At each place, the longest text that has a rule counts. */
  private int[] ordersOf(String text) {
    int[] all = new int[text.length()];
    int count = 0;
    for (int at = 0, length; at < text.length(); at += length) {
      length = Math.min(longestText, text.length() - at);
      while (length > 1 && !orders.containsKey(text.substring(at, at + length))) length--;
      int[] found = orders.get(text.substring(at, at + length));
      if (found == null) found = new int[] { UNKNOWN, text.charAt(at) << 16 };
      if (count + found.length > all.length) all = Arrays.copyOf(all, 2 * (count + found.length));
      for (int order : found) all[count++] = order;
    }
    return Arrays.copyOf(all, count);
  }
}
