package java.lang;

/** Each is a thread of the phone's kernel. */
public class Thread implements Runnable {

  public static final int MIN_PRIORITY = 1;
  public static final int NORM_PRIORITY = 5;
  public static final int MAX_PRIORITY = 10;
  private static final int MAX_NANOSECONDS = 999999;

  private static int unnamed;

  private final Runnable target;
  private ThreadGroup group;
  private String name;
  private int priority = NORM_PRIORITY;
  private boolean daemon;
  private boolean hasStarted;
  private boolean alive;
  private boolean interrupted;

  public Thread() {
    this(null, null, nextName());
  }

  public Thread(Runnable target) {
    this(null, target, nextName());
  }

  public Thread(ThreadGroup group, Runnable target) {
    this(group, target, nextName());
  }

  public Thread(String name) {
    this(null, null, name);
  }

  public Thread(ThreadGroup group, String name) {
    this(group, null, name);
  }

  public Thread(Runnable target, String name) {
    this(null, target, name);
  }

  public Thread(ThreadGroup group, Runnable target, String name) {
    Thread parent = currentThread();
    this.group = group == null ? parent.group : group;
    this.target = target;
    this.name = name.toString();
    if (this.group.isDestroyed()) throw new IllegalThreadStateException();
    priority = Math.min(parent.priority, this.group.getMaxPriority());
    daemon = parent.daemon;
  }

  /** The main thread, which is running already. */
  Thread(ThreadGroup group) {
    this.group = group;
    target = null;
    name = "main";
    begin();
  }

  public static native Thread currentThread();

  public static native void yield();

  public static native void sleep(long milliseconds) throws InterruptedException;

  public static void sleep(long milliseconds, int nanoseconds) throws InterruptedException {
    sleep(roundedUp(milliseconds, nanoseconds));
  }

  public static boolean interrupted() {
    Thread current = currentThread();
    boolean was = current.interrupted;
    current.interrupted = false;
    return was;
  }

  public static native boolean holdsLock(Object object);

  public static int activeCount() {
    return currentThread().group.activeCount();
  }

  public static int enumerate(Thread[] threads) {
    return currentThread().group.enumerate(threads);
  }

  public static void dumpStack() {
    new Exception("Stack trace").printStackTrace();
  }

  public synchronized void start() {
    if (hasStarted) throw new IllegalThreadStateException();
    spawn();
    begin();
  }

  public void run() {
    if (target != null) target.run();
  }

  public final void stop() {
    stop(new ThreadDeath());
  }

  public final native void stop(Throwable exception);

  public void interrupt() {
    interrupted = true;
    wake();
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  public void destroy() {
    throw new NoSuchMethodError();
  }

  public final boolean isAlive() {
    return alive;
  }

  public final native void suspend();

  public final native void resume();

  public final void setPriority(int priority) {
    if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) throw new IllegalArgumentException();
    if (group != null) this.priority = Math.min(priority, group.getMaxPriority());
    tellKernel();
  }

  public final int getPriority() {
    return priority;
  }

  public final void setName(String name) {
    this.name = name.toString();
    tellKernel();
  }

  public final String getName() {
    return name;
  }

  public final ThreadGroup getThreadGroup() {
    return group;
  }

  public native int countStackFrames();

  public final void join() throws InterruptedException {
    join(0);
  }

  public final synchronized void join(long milliseconds) throws InterruptedException {
    if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
    long start = System.nanoTime();
    for (long left = milliseconds; alive && (left > 0 || milliseconds == 0);) {
      wait(left);
      if (milliseconds > 0) left = milliseconds - (System.nanoTime() - start) / 1000000;
    }
  }

  public final void join(long milliseconds, int nanoseconds) throws InterruptedException {
    join(roundedUp(milliseconds, nanoseconds));
  }

  public final void setDaemon(boolean daemon) {
    if (alive) throw new IllegalThreadStateException();
    this.daemon = daemon;
  }

  public final boolean isDaemon() {
    return daemon;
  }

  /** There is no security manager, so anyone may. */
  public void checkAccess() {}

  public String toString() {
    return "Thread[" + name + "," + priority + "," + (group == null ? "" : group.getName()) + "]";
  }

  static long roundedUp(long milliseconds, int nanoseconds) {
    if (nanoseconds < 0 || nanoseconds > MAX_NANOSECONDS) throw new IllegalArgumentException(
      "nanosecond timeout value out of range"
    );
    return nanoseconds > 0 && milliseconds >= 0 ? milliseconds + 1 : milliseconds;
  }

  final synchronized void end() {
    group.remove(this);
    group = null;
    alive = false;
    notifyAll();
  }

  private void begin() {
    hasStarted = true;
    alive = true;
    group.add(this);
  }

  private static synchronized String nextName() {
    return "Thread-" + unnamed++;
  }

  private native void spawn();

  private native void wake();

  private native void tellKernel();
}
