package java.awt;

import epocuke.awt.Events;
import epocuke.awt.Focus;
import epocuke.awt.Peer;
import epocuke.awt.WindowManager;
import epocuke.awt.WindowPeer;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.util.Vector;

/** A container that stands on the screen by itself. It is cut down and moved as need be to fit there. */
public class Window extends Container {
  private final Vector ownedWindows = new Vector();
  private WindowListener windowListener;
  private boolean hasOpened;

  public Window(Frame owner) {
    this(new WindowPeer("win", false));
    belongTo(owner);
  }

  Window(WindowPeer peer) {
    super(peer);
    layoutManager = new BorderLayout();
  }

  final void belongTo(Window owner) {
    if (owner == null) throw new IllegalArgumentException("null parent frame");
    parent = owner;
    owner.ownedWindows.addElement(this);
  }

  final WindowPeer windowPeer() {
    return (WindowPeer) peer;
  }

  public void addNotify() {
    if (font == null) font = Peer.DEFAULT_FONT;
    if (foreground == null) foreground = Color.black;
    if (background == null) background = Color.white;
    super.addNotify();
  }

  public void pack() {
    if (!peer.isOpen()) addNotify();
    setSize(getPreferredSize());
    validate();
  }

  public void reshape(int x, int y, int width, int height) {
    Rectangle fitted = windowPeer().fitted(x, y, width, height);
    super.reshape(fitted.x, fitted.y, fitted.width, fitted.height);
    if (!valid && isShowing()) windowPeer().validateLater();
  }

  public void show() {
    if (!peer.isOpen()) addNotify();
    if (!isVisible()) {
      windowPeer().prepareToShow();
      validate();
      changeVisibility(true);
      if (!hasOpened) Events.post(new WindowEvent(this, WindowEvent.WINDOW_OPENED));
      hasOpened = true;
    }
    validate();
    toFront();
  }

  public void dispose() {
    for (int index = 0; index < ownedWindows.size(); index++) ((Window) ownedWindows.elementAt(index)).dispose();
    if (!peer.isOpen()) return;
    changeVisibility(false);
    removeNotify();
    Events.post(new WindowEvent(this, WindowEvent.WINDOW_CLOSED));
  }

  public void toFront() {
    WindowManager.toFront(windowPeer());
  }

  public void toBack() {
    WindowManager.toBack(windowPeer());
  }

  public final String getWarningString() {
    return null;
  }

  public Component getFocusOwner() {
    return Focus.ownerIn(this);
  }

  /** Unlike other components, it does not pass on what it leaves unhandled. */
  public boolean postEvent(Event event) {
    return handleEvent(event);
  }

  public void addWindowListener(WindowListener listener) {
    windowListener = selection.listening(AWTEvent.WINDOW_EVENT_MASK, AWTEventMulticaster.add(windowListener, listener));
  }

  public void removeWindowListener(WindowListener listener) {
    windowListener =
        selection.listening(AWTEvent.WINDOW_EVENT_MASK, AWTEventMulticaster.remove(windowListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof WindowEvent) processWindowEvent((WindowEvent) event);
    else super.processEvent(event);
  }

  protected void processWindowEvent(WindowEvent event) {
    if (windowListener == null) return;
    switch (event.getID()) {
      case WindowEvent.WINDOW_OPENED: windowListener.windowOpened(event); break;
      case WindowEvent.WINDOW_CLOSING: windowListener.windowClosing(event); break;
      case WindowEvent.WINDOW_CLOSED: windowListener.windowClosed(event); break;
      case WindowEvent.WINDOW_ICONIFIED: windowListener.windowIconified(event); break;
      case WindowEvent.WINDOW_DEICONIFIED: windowListener.windowDeiconified(event); break;
      case WindowEvent.WINDOW_ACTIVATED: windowListener.windowActivated(event); break;
      case WindowEvent.WINDOW_DEACTIVATED: windowListener.windowDeactivated(event); break;
    }
  }
}
