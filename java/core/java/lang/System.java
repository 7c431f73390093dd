package java.lang;

import epocuke.Console;
import epocuke.Vm;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Properties;

public final class System {

  /** It is always at its end. */
  public static InputStream in = new ByteArrayInputStream(new byte[0]);
  public static PrintStream out = new PrintStream(new Console());
  public static PrintStream err = new PrintStream(new Console());

  private static Properties properties;

  private System() {}

  public static void setIn(InputStream stream) {
    in = stream;
  }

  public static void setOut(PrintStream stream) {
    out = stream;
  }

  public static void setErr(PrintStream stream) {
    err = stream;
  }

  public static SecurityManager getSecurityManager() {
    return null;
  }

  public static void setSecurityManager(SecurityManager manager) {
    if (manager != null) Vm.unimplemented("a Java security manager");
  }

  public static native long currentTimeMillis();

  public static native long nanoTime();

  public static native void arraycopy(Object source, int sourceOffset, Object target, int targetOffset, int count);

  public static native int identityHashCode(Object object);

  public static Properties getProperties() {
    if (properties == null) {
      Properties initial = new Properties();
      String[] pairs = initialProperties();
      for (int index = 0; index < pairs.length; index += 2) initial.put(pairs[index], pairs[index + 1]);
      properties = initial;
    }
    return properties;
  }

  public static void setProperties(Properties replacement) {
    properties = replacement;
  }

  public static String getProperty(String name) {
    return getProperties().getProperty(name);
  }

  public static String getProperty(String name, String otherwise) {
    return getProperties().getProperty(name, otherwise);
  }

  public static String setProperty(String name, String value) {
    return (String) getProperties().put(name, value);
  }

  /** The phone has no environment variables. */
  public static String getenv(String name) {
    return null;
  }

  public static String lineSeparator() {
    return "\n";
  }

  public static void exit(int status) {
    Runtime.getRuntime().exit(status);
  }

  public static void gc() {
    Runtime.getRuntime().gc();
  }

  public static void runFinalization() {
    Runtime.getRuntime().runFinalization();
  }

  public static void runFinalizersOnExit(boolean value) {
    Runtime.runFinalizersOnExit(value);
  }

  public static void load(String path) {
    Runtime.getRuntime().load(path);
  }

  public static void loadLibrary(String name) {
    Runtime.getRuntime().loadLibrary(name);
  }

  private static native String[] initialProperties();
}
