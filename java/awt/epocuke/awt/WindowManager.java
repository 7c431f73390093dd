package epocuke.awt;

import java.awt.Frame;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.util.Vector;

/** The order of the windows that show, and which of them has the keys. */
public final class WindowManager {
  /** Front to back. */
  private static final Vector SHOWN = new Vector();
  private static WindowPeer active;

  private WindowManager() {}

  static WindowPeer active() {
    return active;
  }

  static synchronized WindowPeer[] shown() {
    WindowPeer[] all = new WindowPeer[SHOWN.size()];
    SHOWN.copyInto(all);
    return all;
  }

  /** A window that shows already does not pass a modal dialog. */
  public static void toFront(WindowPeer window) {
    if (!window.isShowing() || (SHOWN.contains(window) && isBlocked(window))) return;
    Input.start();
    restack(window, 0);
  }

  public static void toBack(WindowPeer window) {
    if (window.isShowing() && !window.isModal()) restack(window, SHOWN.size() - 1);
  }

  private static void restack(WindowPeer window, int position) {
    SHOWN.removeElement(window);
    SHOWN.insertElementAt(window, position);
    window.stackAt(position == 0 ? 0 : -1);
    activateFront();
  }

  static void remove(WindowPeer window) {
    if (SHOWN.removeElement(window)) activateFront();
  }

  /** Whether a modal dialog stands in front of it. */
  static boolean isBlocked(WindowPeer window) {
    for (WindowPeer each : shown()) {
      if (each == window) return false;
      if (each.isModal()) return true;
    }
    return true;
  }

  static void activateFront() {
    WindowPeer front = null;
    for (WindowPeer window : shown()) if (front == null && window.wantsKeys()) front = window;
    if (front == null && !SHOWN.isEmpty()) front = shown()[0];
    if (front != active) {
      Menus.close();
      if (active != null) announce(active, false);
      active = front;
      if (active != null) announce(active, true);
    }
    Screen.showApplication(active != null);
    CommandButtons.update();
    Focus.update();
  }

  private static void announce(WindowPeer window, boolean isActive) {
    window.showActive(isActive);
    post(window, isActive ? WindowEvent.WINDOW_ACTIVATED : WindowEvent.WINDOW_DEACTIVATED);
  }

  static void post(WindowPeer window, int id) {
    Events.post(new WindowEvent((Window) window.target, id));
  }

  /** The phone wants the program closed: each window is asked, from the front. */
  static void closeAll() {
    if (SHOWN.isEmpty()) System.exit(0);
    for (WindowPeer window : shown()) {
      if (window.target instanceof Frame || window.isModal()) post(window, WindowEvent.WINDOW_CLOSING);
    }
  }
}
