package epocuke.awt;

import java.awt.Button;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;

/** Works a Button. */
public final class ButtonPeer extends ControlPeer {
  private static final int MARGINS = 18;

  public ButtonPeer() {
    super("button");
  }

  native void create();

  public native void show(String label);

  /** As on EPOC, a line feed gives the label a second line. */
  public Dimension naturalSize() {
    String label = ((Button) target).getLabel();
    int lineFeed = label == null ? -1 : label.indexOf('\n');
    if (lineFeed < 0) return sizeAround(label, MARGINS, 8);
    Dimension upper = sizeAround(label.substring(0, lineFeed), MARGINS, 4);
    Dimension lower = sizeAround(label.substring(lineFeed + 1), MARGINS, 4);
    return new Dimension(Math.max(upper.width, lower.width), upper.height + lower.height);
  }

  boolean keyPressed(KeyEvent key) {
    return isActivating(key) && press();
  }

  boolean pointed(MouseEvent event) {
    return isClick(event) && press();
  }

  private boolean press() {
    postAction(((Button) target).getActionCommand());
    return true;
  }
}
