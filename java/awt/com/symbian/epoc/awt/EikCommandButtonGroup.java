package com.symbian.epoc.awt;

import epocuke.awt.CommandButtons;
import java.awt.Component;
import java.util.Vector;

/** Labels and listeners for the four command buttons. A button with no label does nothing. */
public class EikCommandButtonGroup {
  /** From the top down. */
  public static final int BUTTON1 = 0;
  public static final int BUTTON2 = 1;
  public static final int BUTTON3 = 2;
  public static final int BUTTON4 = 3;

  private final Vector listeners = new Vector();
  private final CommandButtons buttons = new CommandButtons() {
    protected void pressed(int button) {
      CBAEvent event = new CBAEvent(EikCommandButtonGroup.this, button);
      CBAListener[] all = new CBAListener[listeners.size()];
      listeners.copyInto(all);
      for (CBAListener listener : all) listener.cbaActionPerformed(event);
    }
  };

  /** For any window but a modal dialog. */
  public EikCommandButtonGroup() {}

  /** For the window that the owner is in. */
  protected EikCommandButtonGroup(Component owner) {
    buttons.setOwner(owner);
  }

  private static int checked(int button) {
    if (button < BUTTON1 || button > BUTTON4) throw new IllegalArgumentException("There is no command button " + button);
    return button;
  }

  /** A line feed breaks the label. */
  public void setText(int button, String text) {
    buttons.setLabel(checked(button), text);
  }

  public void setDimmed(int button, boolean isDimmed) {
    buttons.setDimmed(checked(button), isDimmed);
  }

  /** Shows the group, in place of any that was activated before. */
  public void activate() {
    buttons.setActive(true);
  }

  public void deactivate() {
    buttons.setActive(false);
  }

  public void addCBAListener(CBAListener listener) {
    if (listener != null && !listeners.contains(listener)) listeners.addElement(listener);
  }

  public void removeCBAListener(CBAListener listener) {
    listeners.removeElement(listener);
  }
}
