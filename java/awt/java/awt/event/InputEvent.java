package java.awt.event;

import java.awt.Component;

/** What key and pointer events share. One that a listener consumes has no further effect. */
public abstract class InputEvent extends ComponentEvent {
  public static final int SHIFT_MASK = 1;
  public static final int CTRL_MASK = 2;
  public static final int META_MASK = 4;
  public static final int ALT_MASK = 8;
  public static final int BUTTON1_MASK = 16;
  public static final int BUTTON2_MASK = ALT_MASK;
  public static final int BUTTON3_MASK = META_MASK;

  private final long when;
  int modifiers;

  InputEvent(Component source, int id, long when, int modifiers) {
    super(source, id);
    this.when = when;
    this.modifiers = modifiers;
  }

  public boolean isShiftDown() {
    return (modifiers & SHIFT_MASK) != 0;
  }

  public boolean isControlDown() {
    return (modifiers & CTRL_MASK) != 0;
  }

  public boolean isMetaDown() {
    return (modifiers & META_MASK) != 0;
  }

  public boolean isAltDown() {
    return (modifiers & ALT_MASK) != 0;
  }

  public long getWhen() {
    return when;
  }

  public int getModifiers() {
    return modifiers;
  }

  public void consume() {
    consumed = true;
  }

  public boolean isConsumed() {
    return consumed;
  }
}
