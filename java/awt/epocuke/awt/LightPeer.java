package epocuke.awt;

import java.awt.peer.LightweightPeer;

/** A component with no window: its container paints it. */
public final class LightPeer extends Peer implements LightweightPeer {
  String kind() {
    return null;
  }

  PhoneGraphics newGraphics() {
    PhoneGraphics graphics = parent == null ? new PhoneGraphics(null, 0, 0) : parent.newGraphics();
    graphics.confine(x, y, width, height);
    return graphics;
  }

  public void open(Peer container, boolean isInFront) {
    super.open(container, isInFront);
    repaintBehind();
  }

  public void close() {
    repaintBehind();
    super.close();
  }

  public void setBounds(int newX, int newY, int newWidth, int newHeight) {
    repaintBehind();
    super.setBounds(newX, newY, newWidth, newHeight);
  }

  void place() {
    repaintBehind();
    for (int index = 0; index < children.size(); index++) child(index).place();
  }

  private void repaintBehind() {
    if (parent != null) parent.repaint(x, y, width, height);
  }

  public void repaint(int left, int top, int areaWidth, int areaHeight) {
    if (parent != null && visible) parent.target.repaint(0, x + left, y + top, areaWidth, areaHeight);
  }
}
