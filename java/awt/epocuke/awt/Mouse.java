package epocuke.awt;

import static java.awt.event.MouseEvent.*;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.event.MouseEvent;

/** Turns what the virtual cursor does into mouse events. Points are the screen's. */
final class Mouse {
  private static final int DOUBLE_CLICK_MS = 500;
  /** The cursor has one button, so holding it down asks for a pop-up menu. */
  private static final int LONG_PRESS_MS = 500;

  private static Peer hovered;
  private static Peer pressed;
  private static Point position;
  private static Point pressPosition;
  private static long pressTime;
  private static int clicks;

  private Mouse() {}

  static void move(HeavyPeer window, int x, int y, long when) {
    boolean hasMoved = !new Point(x, y).equals(position);
    position = new Point(x, y);
    if (pressed != null) {
      if (hasMoved) send(pressed, MOUSE_DRAGGED, when, 0, false);
      return;
    }
    Peer under = takesInput(window) ? deepestListener(window) : null;
    Peer left = hovered;
    hovered = under;
    if (under != left) {
      send(left, MOUSE_EXITED, when, 0, false);
      send(under, MOUSE_ENTERED, when, 0, false);
    }
    if (hasMoved) send(under, MOUSE_MOVED, when, 0, false);
  }

  static void press(HeavyPeer window, int x, int y, long when) {
    pressed = null;
    move(window, x, y, when);
    if (hovered == null || !hovered.isOpen()) return;
    clicks = position.equals(pressPosition) && when - pressTime < DOUBLE_CLICK_MS ? clicks + 1 : 1;
    pressed = hovered;
    pressPosition = position;
    pressTime = when;
    WindowManager.toFront(pressed.window());
    if (Focus.isFocusedByClick(pressed)) pressed.target.requestFocus();
    send(pressed, MOUSE_PRESSED, when, clicks, false);
  }

  static void release(int x, int y, long when) {
    Peer released = pressed;
    pressed = null;
    position = new Point(x, y);
    boolean isStill = position.equals(pressPosition);
    boolean isLong = isStill && when - pressTime >= LONG_PRESS_MS;
    send(released, MOUSE_RELEASED, when, clicks, isLong);
    if (isStill && !isLong) send(released, MOUSE_CLICKED, when, clicks, false);
  }

  private static boolean takesInput(HeavyPeer window) {
    return window != null && window.isShowing() && window.isUsable() && !WindowManager.isBlocked(window.window());
  }

  /** A light component gets the pointer only if it has asked for it. Null if this one is light and has not. */
  private static Peer deepestListener(Peer peer) {
    if (peer.target instanceof Container) {
      for (Component child : ((Container) peer.target).getComponents()) {
        Peer light = Peer.of(child);
        if (!(light instanceof LightPeer) || !light.isVisible() || !child.isEnabled()) continue;
        Point corner = light.locationOnScreen();
        Peer found = child.contains(position.x - corner.x, position.y - corner.y) ? deepestListener(light) : null;
        if (found != null) return found;
      }
    }
    boolean listens = peer.interest.includes(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    return listens || peer instanceof HeavyPeer ? peer : null;
  }

  private static void send(Peer peer, int id, long when, int clickCount, boolean isPopupTrigger) {
    if (peer == null || !peer.isOpen()) return;
    Point corner = peer.locationOnScreen();
    int modifiers = clickCount > 0 || id == MOUSE_DRAGGED ? BUTTON1_MASK : 0;
    int x = position.x - corner.x;
    int y = position.y - corner.y;
    peer.target.dispatchEvent(new MouseEvent(peer.target, id, when, modifiers, x, y, clickCount, isPopupTrigger));
  }
}
