package epocuke.awt;

/** A semaphore for an event queue. Unlike a wait on a monitor, a wait on it tells the phone that the program is idle. */
public final class EventCount {
  private int count;

  public native void increase();

  public native void awaitAndDecrease() throws InterruptedException;
}
