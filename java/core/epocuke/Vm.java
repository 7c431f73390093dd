package epocuke;

import java.util.Vector;

/** What the class library needs of the JVM beyond the standard API. */
public final class Vm {

  /** Of the URLs that Class.getResource gives. */
  public static final String RESOURCE_PROTOCOL = "systemresource";

  private Vm() {}

  /** Fails the scenario with the exception and its stack trace. The thread goes on. */
  public static void reportUncaught(Throwable exception) {
    Vector<Throwable> causes = causesOf(exception);
    StringBuilder text = new StringBuilder();
    for (Throwable each : causes) text.append(each == exception ? "" : "\nCaused by: ").append(describe(each));
    fail(exception, causes.lastElement(), text.toString());
  }

  /** Ends the program, and fails the scenario with the name of what epocuke lacks. */
  public static native void unimplemented(String what);

  /** A file of the class path, by a name such as "a/icon.gif". Null if there is none. */
  public static native byte[] readResource(String name);

  /** The exception, its cause, the cause of that, and so on. */
  public static Vector<Throwable> causesOf(Throwable exception) {
    Vector<Throwable> causes = new Vector<Throwable>();
    for (Throwable each = exception; each != null && !causes.contains(each); each = each.getCause$()) causes.addElement(
      each
    );
    return causes;
  }

  /** Throws unless that many elements from that offset are inside an array of that length. */
  public static void checkRange(int length, int offset, int count) {
    if (offset < 0 || count < 0 || offset > length - count) throw new ArrayIndexOutOfBoundsException(
      "Range [" + offset + ", " + offset + " + " + count + ") out of bounds for length " + length
    );
  }

  /** What clone() gives for a class that has no deep parts, without the checked exception. */
  public static native <T> T shallowCopy(T object);

  private static String describe(Throwable exception) {
    try {
      return exception.toString();
    } catch (Throwable another) {
      return exception.getClass().getName();
    }
  }

  private static native void fail(Throwable exception, Throwable rootCause, String description);
}
