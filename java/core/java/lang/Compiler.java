package java.lang;

/** As on a JVM that has no compiler to control. */
public final class Compiler {

  private Compiler() {}

  public static boolean compileClass(Class<?> type) {
    return false;
  }

  public static boolean compileClasses(String names) {
    return false;
  }

  public static Object command(Object any) {
    return null;
  }

  public static void enable() {}

  public static void disable() {}
}
