package java.awt;

import epocuke.awt.CanvasPeer;
import epocuke.awt.ScrollbarPeer;

/** Shows part of one larger child. It follows the focus, and the page keys scroll it. */
public class ScrollPane extends Container {
  public static final int SCROLLBARS_AS_NEEDED = 0;
  public static final int SCROLLBARS_ALWAYS = 1;
  public static final int SCROLLBARS_NEVER = 2;

  private static final int USUAL_SIZE = 100;
  private static final int BAR = ScrollbarPeer.THICKNESS;

  private final int policy;
  private final Bar across = new Bar(Scrollbar.HORIZONTAL);
  private final Bar down = new Bar(Scrollbar.VERTICAL);

  /** It has the pane as its parent, but is not one of its children. */
  private final class Bar extends Scrollbar {
    Bar(int orientation) {
      super(orientation, 0, 1, 0, 1);
      parent = ScrollPane.this;
      ((ScrollbarPeer) peer).belongToPane();
    }

    public void setValues(int value, int visibleAmount, int minimum, int maximum) {
      super.setValues(value, visibleAmount, minimum, maximum);
      if (children.length > 0) children[0].setLocation(-across.getValue(), -down.getValue());
    }

    void span(int view, int whole) {
      setValues(getValue(), view, 0, whole);
      setBlockIncrement(Math.max(1, view * 9 / 10));
    }
  }

  public ScrollPane() {
    this(SCROLLBARS_AS_NEEDED);
  }

  public ScrollPane(int policy) {
    super(new CanvasPeer("scrollpane"));
    if (policy < SCROLLBARS_AS_NEEDED || policy > SCROLLBARS_NEVER) {
      throw new IllegalArgumentException("illegal scrollbar display policy");
    }
    this.policy = policy;
    peer.setBounds(0, 0, USUAL_SIZE, USUAL_SIZE);
    showBars(policy == SCROLLBARS_ALWAYS, policy == SCROLLBARS_ALWAYS);
  }

  protected final void addImpl(Component child, Object constraints, int index) {
    if (index > 0) throw new IllegalArgumentException("position greater than 0");
    removeAll();
    super.addImpl(child, constraints, -1);
  }

  public final void setLayout(LayoutManager manager) {
    throw new AWTError("ScrollPane controls layout");
  }

  public void addNotify() {
    super.addNotify();
    across.addNotify();
    down.addNotify();
  }

  public void removeNotify() {
    across.removeNotify();
    down.removeNotify();
    super.removeNotify();
  }

  public int getScrollbarDisplayPolicy() {
    return policy;
  }

  public Insets insets() {
    return new Insets(0, 0, across.isVisible() ? BAR : 0, down.isVisible() ? BAR : 0);
  }

  public Dimension getViewportSize() {
    Insets bars = getInsets();
    return new Dimension(peer.width - bars.right, peer.height - bars.bottom);
  }

  public int getHScrollbarHeight() {
    return policy == SCROLLBARS_NEVER ? 0 : BAR;
  }

  public int getVScrollbarWidth() {
    return getHScrollbarHeight();
  }

  public Adjustable getHAdjustable() {
    return across;
  }

  public Adjustable getVAdjustable() {
    return down;
  }

  public void setScrollPosition(Point position) {
    setScrollPosition(position.x, position.y);
  }

  public void setScrollPosition(int x, int y) {
    if (children.length == 0) throw new NullPointerException("child is null");
    across.setValue(x);
    down.setValue(y);
  }

  public Point getScrollPosition() {
    if (children.length == 0) throw new NullPointerException("child is null");
    return new Point(across.getValue(), down.getValue());
  }

  private void showBars(boolean isTooWide, boolean isTooTall) {
    across.peer.setVisible(isTooWide);
    down.peer.setVisible(isTooTall);
  }

  public void layout() {
    Dimension wanted = children.length == 0 ? new Dimension() : children[0].getPreferredSize();
    if (policy == SCROLLBARS_AS_NEEDED) {
      // Either bar may take the room that made the other needless.
      boolean isTooWide = wanted.width > peer.width - (wanted.height > peer.height ? BAR : 0);
      showBars(isTooWide, wanted.height > peer.height - (isTooWide ? BAR : 0));
    }
    Dimension view = getViewportSize();
    Dimension whole = new Dimension(Math.max(view.width, wanted.width), Math.max(view.height, wanted.height));
    across.peer.setBounds(0, view.height, view.width, BAR);
    down.peer.setBounds(view.width, 0, BAR, peer.height);
    if (children.length > 0) children[0].setSize(whole);
    across.span(view.width, whole.width);
    down.span(view.height, whole.height);
  }

  public String paramString() {
    String position = ",ScrollPosition=(" + across.getValue() + "," + down.getValue() + "),Insets=" + getInsets();
    return super.paramString() + position + ",ScrollbarDisplayPolicy=" + new String[] {"as-needed", "always", "never"}[policy];
  }
}
