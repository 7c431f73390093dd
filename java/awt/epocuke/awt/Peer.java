package epocuke.awt;

import java.awt.*;
import java.awt.event.InputEvent;
import java.awt.event.PaintEvent;
import java.awt.peer.ComponentPeer;
import java.util.Hashtable;
import java.util.Vector;

/** A component's place on the screen, and its behaviour there. */
public abstract class Peer implements ComponentPeer {
  public static final Font DEFAULT_FONT = new Font("Dialog", Font.PLAIN, 12);

  /** How many components of each kind have been given a name. */
  private static final Hashtable NAMED = new Hashtable();

  /** Which events the component has asked for, by the masks of AWTEvent. */
  public interface Interest {
    boolean includes(long mask);
  }

  /** In the parent's coordinates. Change them with setBounds. */
  public int x;
  public int y;
  public int width;
  public int height;
  /** Whether the background colour was set on the component itself, and is not inherited. */
  public boolean hasOwnBackground;

  Component target;
  Interest interest;
  /** These two link only peers that are open. */
  Peer parent;
  final Vector children = new Vector(0);
  boolean visible = true;
  private boolean open;

  public final void attach(Component component, Interest wanted) {
    target = component;
    interest = wanted;
  }

  /** Null until the component has been added to a window that has been packed or shown. */
  static Peer of(Component component) {
    return (Peer) component.getPeer();
  }

  /** What the names of such components start with. Null if they have none. */
  abstract String kind();

  /** A box to paint in: the coordinates and clip are the component's. */
  abstract PhoneGraphics newGraphics();

  /** Brings the screen into line with a change to the bounds or visibility of this peer or of a light ancestor. */
  abstract void place();

  public abstract void repaint(int left, int top, int areaWidth, int areaHeight);

  public final String newName() {
    if (kind() == null) return null;
    Integer named = (Integer) NAMED.get(kind());
    int number = named == null ? 0 : named;
    NAMED.put(kind(), number + 1);
    return kind() + number;
  }

  public final boolean isOpen() {
    return open;
  }

  public void open(Peer container, boolean isInFront) {
    open = true;
    parent = container;
    if (parent != null) parent.children.addElement(this);
    Focus.check();
  }

  public void close() {
    open = false;
    if (parent != null) parent.children.removeElement(this);
    parent = null;
    Focus.check();
  }

  final Peer child(int index) {
    return (Peer) children.elementAt(index);
  }

  public final boolean isVisible() {
    return visible;
  }

  public final boolean isShowing() {
    return open && visible && (parent == null || parent.isShowing());
  }

  /** Whether it and all that holds it are enabled. */
  final boolean isUsable() {
    return target.isEnabled() && (parent == null || parent.isUsable());
  }

  final WindowPeer window() {
    if (parent != null) return parent.window();
    return this instanceof WindowPeer ? (WindowPeer) this : null;
  }

  public void setVisible(boolean isVisible) {
    visible = isVisible;
    if (open) place();
    Focus.check();
  }

  public void setBounds(int newX, int newY, int newWidth, int newHeight) {
    x = newX;
    y = newY;
    width = newWidth;
    height = newHeight;
    if (open) place();
  }

  public final Point locationOnScreen() {
    Point corner = parent == null ? new Point() : parent.locationOnScreen();
    corner.translate(x, y);
    return corner;
  }

  /** To be called when colours, font or enabling change, all of which children inherit. */
  public void restyle() {
    for (int index = 0; index < children.size(); index++) child(index).restyle();
  }

  final Font font() {
    Font font = target.getFont();
    return font == null ? DEFAULT_FONT : font;
  }

  final Color foreground() {
    Color color = target.getForeground();
    return color == null ? Color.black : color;
  }

  final Color background() {
    Color color = target.getBackground();
    return color == null ? Color.white : color;
  }

  public final Graphics graphics() {
    PhoneGraphics graphics = newGraphics();
    graphics.takeStyleOf(this);
    return graphics;
  }

  public final void paint(PaintEvent event) {
    if (!isShowing()) return;
    Graphics graphics = graphics();
    if (event.getUpdateRect() != null) graphics.setClip(event.getUpdateRect());
    if (event.getID() == PaintEvent.PAINT) target.paint(graphics);
    else target.update(graphics);
  }

  /** Whether it is a window that shows only what the program paints. */
  public boolean isBlank() {
    return false;
  }

  /** Null if it has no size of its own. */
  public Dimension naturalSize() {
    return null;
  }

  public Insets insets() {
    return new Insets(0, 0, 0, 0);
  }

  public boolean takesFocus() {
    return false;
  }

  void showFocus(boolean hasFocus) {}

  /** Gets the input that the program has not consumed, and consumes what it uses. */
  public void handle(InputEvent event) {}
}
