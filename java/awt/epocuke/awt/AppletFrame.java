package epocuke.awt;

import java.awt.*;

/** The viewer's screen: applets from the top left, in rows, above a line for their status. */
final class AppletFrame extends Frame {
  private static final int GAP = 8;

  final Label status = new Label();
  private final ScrollPane pane = new ScrollPane();
  private final AppletTag[] tags;
  /** Whether an applet that is larger than the screen scrolls, and is not made smaller. */
  boolean isFullSize;

  private final Panel page = new Panel(null) {
    public Dimension preferredSize() {
      return arrange(false);
    }

    public void layout() {
      arrange(true);
    }
  };

  AppletFrame(AppletTag[] tags) {
    this.tags = tags;
    status.setBackground(SystemColor.control);
    page.setBackground(Color.lightGray);
    pane.add(page);
    add(pane, BorderLayout.CENTER);
    add(status, BorderLayout.SOUTH);
    setSize(Screen.size());
    addNotify();
    ((WindowPeer) getPeer()).removeDecoration();
    validate();
  }

  /** What the applets have when none scrolls. */
  Dimension room() {
    return pane.getSize();
  }

  void addApplet(AppletTag tag) {
    page.add(tag.applet);
  }

  boolean hasLargeApplet() {
    for (AppletTag tag : tags) {
      if (tag.applet != null && (tag.size.width > room().width || tag.size.height > room().height)) return true;
    }
    return false;
  }

  void layOutAgain() {
    page.invalidate();
    validate();
  }

  /** Returns the size of them all. */
  private Dimension arrange(boolean moves) {
    Dimension room = room();
    // Several may take more rows than show, and the bar for that should not call for one along the bottom.
    if (tags.length > 1) room.width -= pane.getVScrollbarWidth();
    Rectangle whole = new Rectangle();
    Rectangle last = new Rectangle(-GAP, 0, 0, 0);
    for (AppletTag tag : tags) {
      if (tag.applet == null) continue;
      Rectangle next = new Rectangle(new Point(last.x + last.width + GAP, last.y), tag.size);
      if (!isFullSize) next.setSize(Math.min(next.width, room.width), Math.min(next.height, room.height));
      if (next.x > 0 && next.x + next.width > room.width) next.setLocation(0, whole.height + GAP);
      if (moves) tag.applet.setBounds(next);
      whole.add(next);
      last = next;
    }
    return whole.getSize();
  }
}
