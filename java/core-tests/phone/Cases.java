package phone;

import com.sun.util.PTimer;
import com.sun.util.PTimerSpec;
import com.sun.util.PTimerWentOffEvent;
import com.sun.util.PTimerWentOffListener;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;

/** Programs for what a desktop JVM cannot show. The first argument says which. */
public class Cases {

  static int depth;

  public static void main(String[] arguments) throws Exception {
    Cases.class.getDeclaredMethod(arguments[0], String[].class).invoke(null, (Object) arguments);
  }

  static void echo(String[] arguments) {
    System.out.println(
      Arrays.asList(arguments) + " " + System.getProperty("greeting") + " " + new File("x").getAbsolutePath()
    );
  }

  static void exit(String[] arguments) {
    new Thread() {
      public void run() {
        System.exit(3);
      }
    }
      .start();
    while (true) Thread.yield();
  }

  static void spin(String[] arguments) {
    while (true) depth++;
  }

  static void failInThread(String[] arguments) {
    new Thread("worker") {
      public void run() {
        throw new IllegalStateException("outer", new IOException("inner"));
      }
    }.start();
  }

  static void overflow(String[] arguments) {
    try {
      depth++;
      overflow(arguments);
    } catch (StackOverflowError expected) {
      System.out.println(depth);
    }
  }

  static void allocate(String[] arguments) {
    for (int kind = 0; kind < 3; kind++) try {
      if (kind == 0) System.out.println(new long[Integer.MAX_VALUE]);
      if (kind == 1) System.out.println(new byte[100000][100000]);
      for (String text = "x";;) text += text;
    } catch (OutOfMemoryError expected) {
      System.out.println(kind);
    }
  }

  /** Each kind of leak fills the heap, and there is room again after each. */
  static void leak(String[] arguments) {
    for (int kind = 0; kind < 5; kind++) try {
      fill(kind);
    } catch (OutOfMemoryError expected) {
      System.out.println(kind);
    }
  }

  static void fill(int kind) {
    Object[] kept = new Object[kind == 0 ? 250000 : 10000];
    if (kind == 0) fill(kind);
    String text = new String(new char[50000]);
    for (int count = 0;; count++) {
      if (kind == 1) kept[count] = new long[10000];
      if (kind == 2) kept = new Object[] { kept, new int[100][100] };
      if (kind == 3) kept[count] = text.replace('\0', 'x');
      if (kind == 4) kept[count] = new StringBuffer().append(text);
    }
  }

  static void litter(String[] arguments) {
    Object[] kept = new Object[100];
    for (int count = 0; count < 1000; count++) kept[count % kept.length] = new byte[200000];
    System.out.println("done");
  }

  static void hoard(String[] arguments) {
    for (Object[] kept = null;;) try {
      kept = new Object[] { kept, new byte[100000] };
    } catch (Throwable ignored) {}
  }

  static void clock(String[] arguments) throws Exception {
    Thread.sleep(3600000);
    System.out.println(new Date() + " " + Locale.getDefault() + " " + new Object());
  }

  static void deadlock(String[] arguments) throws Exception {
    synchronized (arguments) {
      final Object lock = arguments;
      Thread other = new Thread("other") {
        public void run() {
          synchronized (lock) {
            depth++;
          }
        }
      };
      other.start();
      other.join();
    }
  }

  static void write(String[] arguments) throws Exception {
    try {
      new FileOutputStream(arguments[1]).write(new byte[5000]);
      System.out.println("written");
    } catch (IOException failure) {
      System.out.println(failure);
    }
  }

  static void timers(String[] arguments) throws Exception {
    final long start = System.currentTimeMillis();
    PTimerSpec[] specs = { new PTimerSpec(), new PTimerSpec() };
    specs[0].setDelayTime(1000);
    specs[0].setRepeat(true);
    specs[1].setAbsoluteTime(start + 1500);
    for (PTimerSpec spec : specs) {
      spec.addPTimerWentOffListener(
        new PTimerWentOffListener() {
          public void timerWentOff(PTimerWentOffEvent event) {
            System.out.println((System.currentTimeMillis() - start) / 100);
          }
        }
      );
      PTimer.getTimer().schedule(spec);
    }
    Thread.sleep(2500);
    PTimer.getTimer().deschedule(specs[0]);
    Thread.sleep(2500);
  }
}
