package desktop;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;

public class Exceptions extends Program {

  static Object nothing;
  static int depth;
  int field;

  public static void main(String[] arguments) {
    for (int kind = 0; kind < 12; kind++) try {
      provoke(kind);
    } catch (ClassCastException thrown) {
      show(nameOf(thrown));
    } catch (Throwable thrown) {
      show(thrown);
    }
    show(overridden(), order());
    try {
      recurse();
    } catch (StackOverflowError thrown) {
      show(nameOf(thrown), depth > 5000);
    }
    show(sum(5000));
    try {
      new Exceptions().rethrow();
    } catch (IllegalStateException thrown) {
      for (StackTraceElement frame : thrown.getStackTrace()) show(
        frame.getClassName(),
        frame.getMethodName(),
        frame.getFileName()
      );
    }
    try (
      Closeable resource = new Closeable() {
        public void close() throws IOException {
          throw new IOException("closing");
        }
      }
    ) {
      throw new IOException("working");
    } catch (IOException thrown) {
      show(thrown, Arrays.asList(thrown.getSuppressed()));
    }
    Object lock = new Object();
    try {
      synchronized (lock) {
        provoke(0);
      }
    } catch (Throwable thrown) {
      show(Thread.holdsLock(lock));
    }
  }

  static void provoke(int kind) throws Throwable {
    switch (kind) {
      case 0:
        nothing.hashCode();
      case 1:
        ((Exceptions) nothing).field++;
      case 2:
        show(((int[]) nothing).length);
      case 3:
        throw (Throwable) nothing;
      case 4:
        synchronized (nothing) {
          return;
        }
      case 5:
        (new int[2])[kind - 6] = 0;
      case 6:
        show(new byte[1][kind - 9]);
      case 7:
        ((Object[]) new String[1])[0] = kind;
      case 8:
        show((String) (Object) kind);
      case 9:
        new Object().notify();
      case 10:
        new Exceptions().clone();
      default:
        Class.forName("no.Such");
    }
  }

  static int overridden() {
    try {
      throw new Error();
    } finally {
      return 2;
    }
  }

  static String order() {
    String steps = "";
    for (int round = 0; round < 3; round++) try {
      try {
        if (round == 0) continue;
        if (round == 1) throw new IOException();
        break;
      } catch (RuntimeException wrong) {
        steps += "?";
      } finally {
        steps += "f" + round;
      }
    } catch (IOException thrown) {
      steps += "c";
    }
    return steps;
  }

  static void recurse() {
    depth++;
    recurse();
  }

  static long sum(int count) {
    return count == 0 ? 0 : count + sum(count - 1);
  }

  void rethrow() {
    try {
      fail();
    } catch (IllegalStateException thrown) {
      throw thrown;
    }
  }

  static void fail() {
    throw new IllegalStateException("deep");
  }
}
