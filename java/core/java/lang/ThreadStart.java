package java.lang;

/** The outermost frames of every thread. Stack traces leave them out. */
final class ThreadStart {

  private static final String APPLET_VIEWER = "epocuke.awt.AppletViewer";

  private ThreadStart() {}

  static Thread createMainThread() {
    return new Thread(new ThreadGroup(new ThreadGroup(), "main"));
  }

  /** Only the main thread has a main class. */
  static void run(Thread thread, String mainClass, String[] arguments) {
    try {
      if (mainClass == null) thread.run();
      else startProgram(mainClass, arguments);
    } catch (Throwable uncaught) {
      thread.getThreadGroup().uncaughtException(thread, uncaught);
    }
  }

  static void end(Thread thread) {
    thread.end();
  }

  private static void startProgram(String mainClass, String[] arguments) {
    if (callMain(mainClass, arguments)) return;
    String[] forViewer = new String[arguments.length + 1];
    forViewer[0] = mainClass;
    System.arraycopy(arguments, 0, forViewer, 1, arguments.length);
    callMain(APPLET_VIEWER, forViewer);
  }

  /** False for an applet that has no main method. */
  private static native boolean callMain(String className, String[] arguments);
}
