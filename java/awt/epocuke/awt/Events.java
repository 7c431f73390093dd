package epocuke.awt;

import epocuke.Vm;
import java.awt.*;
import java.awt.event.PaintEvent;
import java.util.Vector;

/** The system's event queue and the thread that dispatches it. */
public final class Events {
  static final EventQueue QUEUE = new EventQueue();

  /** How long a repaint waits that was asked for while painting, so that such an animation leaves the phone idle. */
  private static final int FRAME_MS = 20;
  private static final Vector NEXT_FRAME = new Vector();
  private static Thread dispatcher;
  private static boolean isPainting;

  private Events() {}

  /** The toolkit's own work, which takes its turn among the program's events. */
  private static final class Task extends AWTEvent {
    final Runnable work;

    Task(Runnable work) {
      super(work, 0);
      this.work = work;
    }
  }

  public static void post(AWTEvent event) {
    QUEUE.postEvent(event);
  }

  static void later(Runnable work) {
    post(new Task(work));
  }

  static void inNextFrame(Runnable work) {
    if (NEXT_FRAME.isEmpty()) Screen.tickAfter(FRAME_MS);
    NEXT_FRAME.addElement(work);
  }

  static void startFrame() {
    for (int index = 0; index < NEXT_FRAME.size(); index++) later((Runnable) NEXT_FRAME.elementAt(index));
    NEXT_FRAME.removeAllElements();
  }

  static boolean isDispatchThread() {
    return Thread.currentThread() == dispatcher;
  }

  static boolean isPainting() {
    return isPainting && isDispatchThread();
  }

  static void paint(PaintEvent event) {
    isPainting = true;
    try {
      event.getComponent().dispatchEvent(event);
    } finally {
      isPainting = false;
    }
  }

  public static void startDispatching(final EventQueue queue) {
    Thread thread = new Thread("AWT-EventQueue") {
      public void run() {
        for (;;) {
          try {
            dispatch(queue.getNextEvent());
          } catch (InterruptedException ignored) {
            // Only the end of the program stops it.
          }
        }
      }
    };
    thread.setDaemon(false);
    thread.setPriority(Thread.NORM_PRIORITY);
    if (queue == QUEUE) dispatcher = thread;
    thread.start();
  }

  /** For a modal dialog that an event handler shows. Hiding it posts events, so the last wait ends. */
  static void dispatchWhileVisible(WindowPeer dialog) throws InterruptedException {
    while (dialog.isVisible()) dispatch(QUEUE.getNextEvent());
  }

  private static void dispatch(AWTEvent event) {
    try {
      Object source = event.getSource();
      if (event instanceof Task) ((Task) event).work.run();
      else if (source instanceof Component) ((Component) source).dispatchEvent(event);
      else if (source instanceof MenuComponent) ((MenuComponent) source).dispatchEvent(event);
    } catch (ThreadDeath stopped) {
      throw stopped;
    } catch (Throwable uncaught) {
      Vm.reportUncaught(uncaught);
    }
  }
}
