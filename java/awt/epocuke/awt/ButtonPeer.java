package epocuke.awt;

import java.awt.Button;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;

/** Works a Button. */
public final class ButtonPeer extends ControlPeer {
  public ButtonPeer() {
    super("button");
  }

  native void create();

  public native void show(String label);

  public Dimension naturalSize() {
    return sizeAround(((Button) target).getLabel(), 18, 8);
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
