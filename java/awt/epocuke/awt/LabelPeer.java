package epocuke.awt;

import java.awt.Dimension;
import java.awt.Label;

/** Shows a Label. */
public final class LabelPeer extends ControlPeer {
  public LabelPeer() {
    super("label");
  }

  native void create();

  public native void show(String text, int alignment);

  public boolean takesFocus() {
    return false;
  }

  public Dimension naturalSize() {
    return sizeAround(((Label) target).getText(), 6, 4);
  }
}
