package epocuke.awt;

import java.awt.*;
import java.awt.event.FocusEvent;
import java.util.Vector;

/** Which component gets the keys. */
public final class Focus {
  private static Peer current;
  private static boolean isCheckDue;

  private Focus() {}

  static Peer current() {
    return current;
  }

  public static Component ownerIn(Window window) {
    return current != null && current.window() == Peer.of(window) ? current.target : null;
  }

  /** A window that does not show yet remembers the request until it does. */
  public static void request(Peer windowPeer, Component component) {
    WindowPeer window = (WindowPeer) windowPeer;
    if (window.isShowing() && !canHave(component)) return;
    window.focusOwner = component;
    if (window.isShowing()) WindowManager.activateFront();
  }

  /** Forwards for 1 and backwards for -1, going round at the ends. */
  public static void moveFrom(Component component, int direction) {
    Peer peer = Peer.of(component);
    if (peer == null || peer.window() == null) return;
    Vector stops = new Vector();
    collect(peer.window().target, component, stops);
    int from = stops.indexOf(component);
    if (from < 0) return;
    request(peer.window(), (Component) stops.elementAt((from + direction + stops.size()) % stops.size()));
  }

  /** To be called after a change that may have taken the focus from under a component, or given it one to go to. */
  public static void check() {
    if (current == null || isCheckDue) return;
    isCheckDue = true;
    Events.later(new Runnable() {
      public void run() {
        isCheckDue = false;
        update();
      }
    });
  }

  static boolean hasStops(Component top) {
    return firstStop(top) != null;
  }

  static void update() {
    WindowPeer window = WindowManager.active();
    Peer next = window == null ? null : Peer.of(ownerOf(window));
    if (next == current) return;
    boolean isTemporary = current == null || current.window() != window;
    if (current != null) {
      current.showFocus(false);
      Events.post(new FocusEvent(current.target, FocusEvent.FOCUS_LOST, isTemporary));
    }
    current = next;
    if (next == null) return;
    next.showFocus(true);
    scrollTo(next);
    Events.post(new FocusEvent(next.target, FocusEvent.FOCUS_GAINED));
  }

  private static Component ownerOf(WindowPeer window) {
    Component owner = window.focusOwner;
    if (owner != null && canHave(owner) && Peer.of(owner).window() == window) return owner;
    window.focusOwner = firstStop(window.target);
    return window.focusOwner != null ? window.focusOwner : likeliestReader(window);
  }

  private static boolean canHave(Component component) {
    Peer peer = Peer.of(component);
    return peer != null && peer.isShowing() && peer.isUsable();
  }

  private static Component firstStop(Component top) {
    Vector stops = new Vector();
    collect(top, null, stops);
    return stops.isEmpty() ? null : (Component) stops.firstElement();
  }

  /** Adds the components that Tab stops at, in order, and the one to start from wherever it falls among them. */
  private static void collect(Component component, Component start, Vector stops) {
    if (!component.isVisible() || !component.isEnabled()) return;
    if (component == start || component.isFocusTraversable()) stops.addElement(component);
    if (!(component instanceof Container)) return;
    for (Component child : ((Container) component).getComponents()) collect(child, start, stops);
  }

  /**
   * Where keys go in a window that has no stops, so that a game needs no click first: to a component that listens for
   * them, or else to the first canvas or applet, from which events of the old model find their way up.
   */
  private static Component likeliestReader(WindowPeer window) {
    Vector shown = new Vector();
    collectShown(window, shown);
    Component painted = null;
    for (int index = 0; index < shown.size(); index++) {
      Peer peer = (Peer) shown.elementAt(index);
      if (peer.interest.includes(AWTEvent.KEY_EVENT_MASK)) return peer.target;
      if (painted == null && isFocusedByClick(peer)) painted = peer.target;
    }
    return painted == null ? window.target : painted;
  }

  /** Children come before their parent. */
  private static void collectShown(Peer peer, Vector shown) {
    if (!peer.isShowing() || !peer.isUsable()) return;
    for (int index = 0; index < peer.children.size(); index++) collectShown(peer.child(index), shown);
    shown.addElement(peer);
  }

  static boolean isFocusedByClick(Peer peer) {
    return peer.takesFocus() || peer.target instanceof Canvas || peer.target instanceof java.applet.Applet;
  }

  private static void scrollTo(Peer focused) {
    for (Peer holder = focused.parent; holder != null; holder = holder.parent) {
      if (!(holder.target instanceof ScrollPane)) continue;
      ScrollPane pane = (ScrollPane) holder.target;
      Point corner = focused.locationOnScreen();
      Point paneCorner = holder.locationOnScreen();
      reveal(pane.getHAdjustable(), corner.x - paneCorner.x, focused.width);
      reveal(pane.getVAdjustable(), corner.y - paneCorner.y, focused.height);
    }
  }

  /** What is larger than the view stays where it is. */
  private static void reveal(Adjustable bar, int start, int length) {
    if (length > bar.getVisibleAmount()) return;
    bar.setValue(bar.getValue() + Math.min(start, Math.max(0, start + length - bar.getVisibleAmount())));
  }
}
