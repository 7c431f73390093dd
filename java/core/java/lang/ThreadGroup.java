package java.lang;

import epocuke.Vm;
import java.util.Vector;

public class ThreadGroup {

  private final ThreadGroup parent;
  private final String name;
  /** The live ones. */
  private final Vector<Thread> threads = new Vector<Thread>();
  private final Vector<ThreadGroup> groups = new Vector<ThreadGroup>();
  private int maxPriority = Thread.MAX_PRIORITY;
  private boolean daemon;
  private boolean destroyed;

  ThreadGroup() {
    parent = null;
    name = "system";
  }

  public ThreadGroup(String name) {
    this(Thread.currentThread().getThreadGroup(), name);
  }

  public ThreadGroup(ThreadGroup parent, String name) {
    if (parent.destroyed) throw new IllegalThreadStateException();
    this.parent = parent;
    this.name = name;
    maxPriority = parent.maxPriority;
    daemon = parent.daemon;
    parent.groups.addElement(this);
  }

  public final String getName() {
    return name;
  }

  public final ThreadGroup getParent() {
    return parent;
  }

  public final int getMaxPriority() {
    return maxPriority;
  }

  public final void setMaxPriority(int priority) {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) return;
    maxPriority = parent == null ? priority : Math.min(priority, parent.maxPriority);
    for (ThreadGroup group : groups(false)) group.setMaxPriority(priority);
  }

  public final boolean isDaemon() {
    return daemon;
  }

  public final void setDaemon(boolean daemon) {
    this.daemon = daemon;
  }

  public boolean isDestroyed() {
    return destroyed;
  }

  public final boolean parentOf(ThreadGroup group) {
    return group != null && (group == this || parentOf(group.parent));
  }

  /** There is no security manager, so anyone may. */
  public final void checkAccess() {}

  public int activeCount() {
    return threads(true).size();
  }

  public int enumerate(Thread[] list) {
    return enumerate(list, true);
  }

  public int enumerate(Thread[] list, boolean recurse) {
    return copy(threads(recurse), list);
  }

  public int activeGroupCount() {
    return groups(true).size();
  }

  public int enumerate(ThreadGroup[] list) {
    return enumerate(list, true);
  }

  public int enumerate(ThreadGroup[] list, boolean recurse) {
    return copy(groups(recurse), list);
  }

  public final void stop() {
    for (Thread thread : callerLast()) thread.stop();
  }

  public final void suspend() {
    for (Thread thread : callerLast()) thread.suspend();
  }

  public final void resume() {
    for (Thread thread : callerLast()) thread.resume();
  }

  public final void interrupt() {
    for (Thread thread : callerLast()) thread.interrupt();
  }

  public final void destroy() {
    if (destroyed || activeCount() > 0) throw new IllegalThreadStateException();
    for (ThreadGroup group : groups(false)) group.destroy();
    destroyed = true;
    if (parent != null) parent.groups.removeElement(this);
  }

  public void list() {
    list("");
  }

  public void uncaughtException(Thread thread, Throwable exception) {
    if (parent != null) parent.uncaughtException(thread, exception);
    else if (!(exception instanceof ThreadDeath)) Vm.reportUncaught(exception);
  }

  /** Threads are never suspended for lack of memory. */
  public boolean allowThreadSuspension(boolean allow) {
    return false;
  }

  public String toString() {
    return getClass().getName() + "[name=" + name + ",maxpri=" + maxPriority + "]";
  }

  final void add(Thread thread) {
    threads.addElement(thread);
  }

  final void remove(Thread thread) {
    threads.removeElement(thread);
    if (daemon && threads.isEmpty() && groups.isEmpty()) destroy();
  }

  private void list(String indent) {
    System.out.println(indent + this);
    for (Thread thread : threads(false)) System.out.println(indent + "    " + thread);
    for (ThreadGroup group : groups(false)) group.list(indent + "    ");
  }

  private Vector<Thread> threads(boolean recurse) {
    Vector<Thread> all = new Vector<Thread>(threads);
    if (recurse) for (ThreadGroup group : groups(false)) all.addAll(group.threads(true));
    return all;
  }

  private Vector<ThreadGroup> groups(boolean recurse) {
    Vector<ThreadGroup> all = new Vector<ThreadGroup>(groups);
    if (recurse) for (ThreadGroup group : groups(false)) all.addAll(group.groups(true));
    return all;
  }

  /** The calling thread may not get any further once it has dealt with itself. */
  private Vector<Thread> callerLast() {
    Vector<Thread> all = threads(true);
    if (all.removeElement(Thread.currentThread())) all.addElement(Thread.currentThread());
    return all;
  }

  private static int copy(Vector<?> from, Object[] to) {
    int count = Math.min(from.size(), to.length);
    System.arraycopy(from.toArray(), 0, to, 0, count);
    return count;
  }
}
