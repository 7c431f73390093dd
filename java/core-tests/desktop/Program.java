package desktop;

/** What the programs of this package share. Each prints the same here as on a desktop JVM. */
abstract class Program {

  static void show(Object... values) {
    StringBuilder line = new StringBuilder();
    for (Object value : values) line.append(line.length() > 0 ? " " : "").append(value);
    System.out.println(line);
  }

  static String nameOf(Throwable thrown) {
    return thrown.getClass().getName();
  }
}
