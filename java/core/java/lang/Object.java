package java.lang;

public class Object {

  public final native Class<?> getClass();

  public native int hashCode();

  public boolean equals(Object other) {
    return this == other;
  }

  protected native Object clone() throws CloneNotSupportedException;

  public String toString() {
    return getClass().getName() + "@" + Integer.toHexString(hashCode());
  }

  public final native void notify();

  public final native void notifyAll();

  public final void wait() throws InterruptedException {
    wait(0);
  }

  public final native void wait(long milliseconds) throws InterruptedException;

  public final void wait(long milliseconds, int nanoseconds) throws InterruptedException {
    wait(Thread.roundedUp(milliseconds, nanoseconds));
  }

  /** Never called: when an object goes would differ from run to run. */
  protected void finalize() throws Throwable {}
}
