package epocuke.awt;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.PaintEvent;

/** A component that has a window of the display while it is open. */
public abstract class HeavyPeer extends Peer {
  private final String kind;
  /** What the program has asked to have repainted. */
  private Rectangle dirty;

  HeavyPeer(String kind) {
    this.kind = kind;
    create();
  }

  /** Makes the host's side of this class of peer. */
  native void create();

  private native void openWindow(HeavyPeer parentWindow, boolean isInFront);

  private native void closeWindow();

  private native void placeWindow(int left, int top, int windowWidth, int windowHeight, boolean isVisible);

  /** Returns whether the background has changed. */
  private native boolean setStyle(int color, int backgroundColor, boolean isOwnBackground, Font font, boolean isEnabled);

  /** Has the whole of it cleared and painted again. */
  private native void invalidateWindow();

  /** Clears what needs painting, and gives its x, y, width and height. */
  private native void takeExposed(int[] area);

  /** Among its siblings, whichever are added later. */
  final native void keepInFront();

  final native void showFocus(boolean hasFocus);

  final String kind() {
    return kind;
  }

  final PhoneGraphics newGraphics() {
    return new PhoneGraphics(this, width, height);
  }

  public void open(Peer container, boolean isInFront) {
    super.open(container, isInFront);
    Peer holder = container;
    while (holder instanceof LightPeer) holder = holder.parent;
    openWindow((HeavyPeer) holder, isInFront);
    restyle();
    place();
  }

  public void close() {
    closeWindow();
    super.close();
  }

  final void place() {
    int left = x;
    int top = y;
    boolean isVisible = visible;
    for (Peer light = parent; light instanceof LightPeer; light = light.parent) {
      left += light.x;
      top += light.y;
      isVisible &= light.visible;
    }
    placeWindow(left, top, width, height, isVisible);
  }

  public final void restyle() {
    if (!isOpen()) return;
    boolean isRecoloured = setStyle(foreground().getRGB(), background().getRGB(), hasOwnBackground, font(), isUsable());
    // A program that sets its background as it paints would otherwise never stop painting.
    if (isRecoloured && !Events.isPainting()) invalidateWindow();
    super.restyle();
  }

  final void paintExposed() {
    if (!isOpen()) return;
    int[] area = new int[4];
    takeExposed(area);
    Rectangle exposed = new Rectangle(area[0], area[1], area[2], area[3]);
    if (!exposed.isEmpty()) Events.paint(new PaintEvent(target, PaintEvent.PAINT, exposed));
  }

  /** Requests that come before the first has been served are joined with it. */
  public final synchronized void repaint(int left, int top, int areaWidth, int areaHeight) {
    if (areaWidth <= 0 || areaHeight <= 0 || !isShowing()) return;
    Rectangle area = new Rectangle(left, top, areaWidth, areaHeight);
    if (dirty != null) {
      dirty.add(area);
      return;
    }
    dirty = area;
    Runnable update = new Runnable() {
      public void run() {
        Events.paint(new PaintEvent(target, PaintEvent.UPDATE, takeDirty()));
      }
    };
    if (Events.isPainting()) Events.inNextFrame(update);
    else Events.later(update);
  }

  private synchronized Rectangle takeDirty() {
    Rectangle taken = dirty;
    dirty = null;
    return taken;
  }
}
