package epocuke.awt;

import static java.awt.event.KeyEvent.*;

import java.awt.*;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;

/** Gives keys to the component with the focus, and acts on those that nothing has a use for. */
final class Keyboard {
  /** The key that is down. */
  private static KeyEvent held;

  private Keyboard() {}

  static void press(int code, char character, int modifiers, long when) {
    held = null;
    Focus.update();
    Peer peer = Focus.current();
    if (peer == null) return;
    KeyEvent pressed = new KeyEvent(peer.target, KEY_PRESSED, when, modifiers, code, character);
    if (pressed.isControlDown() && Menus.chooseByShortcut(code, pressed.isShiftDown())) return;
    held = pressed;
    peer.target.dispatchEvent(pressed);
    // Handlers of the old model often claim every key, and Tab is the only way out of a control.
    boolean isWayOut = code == VK_TAB && peer.takesFocus() && !peer.interest.includes(AWTEvent.KEY_EVENT_MASK);
    if ((isWayOut || !pressed.isConsumed()) && peer.isOpen()) navigate(peer, pressed);
    if (pressed.getKeyChar() == CHAR_UNDEFINED) return;
    KeyEvent typed = new KeyEvent(peer.target, KEY_TYPED, when, modifiers, VK_UNDEFINED, pressed.getKeyChar());
    if (pressed.isConsumed()) typed.consume();
    peer.target.dispatchEvent(typed);
  }

  static void release(long when) {
    KeyEvent pressed = held;
    held = null;
    if (pressed == null || Focus.current() == null) return;
    Component target = Focus.current().target;
    target.dispatchEvent(
        new KeyEvent(target, KEY_RELEASED, when, pressed.getModifiers(), pressed.getKeyCode(), pressed.getKeyChar()));
  }

  private static void navigate(Peer peer, KeyEvent key) {
    switch (key.getKeyCode()) {
      case VK_TAB:
        Focus.moveFrom(peer.target, key.isShiftDown() ? -1 : 1);
        break;
      case VK_UP:
      case VK_DOWN:
        if (peer.takesFocus()) Focus.moveFrom(peer.target, key.getKeyCode() == VK_UP ? -1 : 1);
        break;
      case VK_PAGE_UP:
      case VK_PAGE_DOWN:
        turnPage(peer, key.getKeyCode() == VK_PAGE_UP ? -1 : 1, key.isShiftDown());
        break;
      case VK_ESCAPE:
        if (peer.window().target instanceof Dialog) WindowManager.post(peer.window(), WindowEvent.WINDOW_CLOSING);
        break;
    }
  }

  private static void turnPage(Peer focused, int direction, boolean isSideways) {
    Peer holder = focused;
    while (holder != null && !(holder.target instanceof ScrollPane)) holder = holder.parent;
    if (holder == null) return;
    ScrollPane pane = (ScrollPane) holder.target;
    Adjustable bar = isSideways ? pane.getHAdjustable() : pane.getVAdjustable();
    bar.setValue(bar.getValue() + direction * bar.getBlockIncrement());
  }
}
