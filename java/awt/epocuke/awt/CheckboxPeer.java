package epocuke.awt;

import java.awt.Checkbox;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;

/** Works a Checkbox. */
public final class CheckboxPeer extends ControlPeer {
  public CheckboxPeer() {
    super("checkbox");
  }

  native void create();

  public native void show(String label, boolean isOn, boolean isRadioButton);

  public Dimension naturalSize() {
    return sizeAround(((Checkbox) target).getLabel(), 26, 6);
  }

  boolean keyPressed(KeyEvent key) {
    return isActivating(key) && toggle();
  }

  boolean pointed(MouseEvent event) {
    return isClick(event) && toggle();
  }

  private boolean toggle() {
    Checkbox box = (Checkbox) target;
    boolean wasOn = box.getState();
    if (wasOn && box.getCheckboxGroup() != null) return true;
    box.setState(!wasOn);
    postItem(box.getLabel(), !wasOn);
    return true;
  }
}
