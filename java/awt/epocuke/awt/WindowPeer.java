package epocuke.awt;

import java.awt.*;

/** A window that stands on the screen by itself, with or without a title bar and border. */
public final class WindowPeer extends CanvasPeer {
  private static final int TITLE_HEIGHT = 20;
  private static final int BORDER = 1;

  /** Which of its components has the focus whenever it is the active window. */
  Component focusOwner;
  private boolean isDecorated;
  /** The bounds that the program asked for, before they were fitted to the screen. */
  private Rectangle wanted = new Rectangle();

  public WindowPeer(String kind, boolean isDecorated) {
    super(kind);
    this.isDecorated = isDecorated;
    visible = false;
  }

  native void create();

  public native void setTitle(String title);

  private native void decorate(int titleHeight, int border, boolean isDialog);

  native void showActive(boolean isActive);

  /** Puts it so many places from the front of the program's windows. */
  native void stackAt(int position);

  public void open(Peer container, boolean isInFront) {
    super.open(null, true);
    if (isDecorated) decorate(TITLE_HEIGHT, BORDER, target instanceof Dialog);
  }

  public void close() {
    setVisible(false);
    super.close();
  }

  void removeDecoration() {
    isDecorated = false;
    decorate(0, 0, false);
  }

  public Insets insets() {
    return isDecorated ? new Insets(TITLE_HEIGHT, BORDER, BORDER, BORDER) : super.insets();
  }

  boolean isModal() {
    return target instanceof Dialog && ((Dialog) target).isModal();
  }

  /** Whether keys go to it when it is in front. A plain window with nothing to work, such as a tip, leaves them. */
  boolean wantsKeys() {
    return target instanceof Frame || target instanceof Dialog || focusOwner != null || Focus.hasStops(target);
  }

  public Rectangle fitted(int left, int top, int wantedWidth, int wantedHeight) {
    wanted = new Rectangle(left, top, wantedWidth, wantedHeight);
    Dimension area = CommandButtons.areaLeft();
    int fittedWidth = Math.min(wantedWidth, area.width);
    int fittedHeight = Math.min(wantedHeight, area.height);
    int fittedLeft = Math.max(0, Math.min(left, area.width - fittedWidth));
    return new Rectangle(fittedLeft, Math.max(0, Math.min(top, area.height - fittedHeight)), fittedWidth, fittedHeight);
  }

  void refit() {
    target.setBounds(wanted);
  }

  /** A frame that was given no size fills the screen, and a dialog that was given no place is centred. */
  public void prepareToShow() {
    if (wanted.isEmpty() && target instanceof Frame) target.setSize(Screen.size());
    else if (wanted.isEmpty()) ((Window) target).pack();
    refit();
    if (!(target instanceof Dialog) || wanted.x != 0 || wanted.y != 0) return;
    Dimension area = CommandButtons.areaLeft();
    target.setLocation((area.width - width) / 2, (area.height - height) / 2);
  }

  public void setVisible(boolean isVisible) {
    super.setVisible(isVisible);
    if (!isVisible) WindowManager.remove(this);
    synchronized (this) {
      notifyAll();
    }
  }

  public void validateLater() {
    Events.later(new Runnable() {
      public void run() {
        target.validate();
      }
    });
  }

  public void waitUntilHidden() {
    try {
      if (Events.isDispatchThread()) Events.dispatchWhileVisible(this);
      synchronized (this) {
        while (visible) wait();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
