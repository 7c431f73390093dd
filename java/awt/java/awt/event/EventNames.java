package java.awt.event;

import java.util.StringTokenizer;

/** Names the kinds of event, for toString. */
final class EventNames {
  private EventNames() {}

  /** The names are those of consecutive numbers from the first, with spaces between. */
  static String of(int id, int first, String names) {
    StringTokenizer words = new StringTokenizer(names);
    for (int each = first; words.hasMoreTokens(); each++) {
      String name = words.nextToken();
      if (each == id) return name;
    }
    return "unknown type";
  }
}
