package epocuke.awt;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.util.Vector;

/** One set of labels and commands for the four buttons. While any set is active, they take the right of the screen. */
public abstract class CommandButtons {
  public static final int COUNT = 4;

  /** The latest last. */
  private static final Vector ACTIVE = new Vector();

  /** For a window that has none of its own. */
  private static final CommandButtons CLOSING = new CommandButtons() {
    {
      labels[COUNT - 1] = "Close";
    }

    protected void pressed(int index) {
      WindowManager.post(WindowManager.active(), WindowEvent.WINDOW_CLOSING);
    }
  };

  final String[] labels = {"", "", "", ""};
  private final boolean[] dimmed = new boolean[COUNT];
  private Component owner;

  /** Buttons are counted from 0 at the top. */
  protected abstract void pressed(int index);

  private static native int columnWidth();

  private static native void show(String[] texts, boolean[] areDimmed);

  private static native void hide();

  /** They serve the window that the owner is in, or with no owner, any but a modal dialog. */
  public final void setOwner(Component owner) {
    this.owner = owner;
  }

  public final void setLabel(int index, String label) {
    labels[index] = label == null ? "" : label;
    update();
  }

  public final void setDimmed(int index, boolean isDimmed) {
    dimmed[index] = isDimmed;
    update();
  }

  public final void setActive(boolean isActive) {
    Dimension before = areaLeft();
    ACTIVE.removeElement(this);
    if (isActive) ACTIVE.addElement(this);
    if (!before.equals(areaLeft())) for (WindowPeer window : WindowManager.shown()) window.refit();
    update();
  }

  /** The part of the screen that windows may take. */
  static Dimension areaLeft() {
    Dimension area = Screen.size();
    if (!ACTIVE.isEmpty()) area.width -= columnWidth();
    return area;
  }

  private static CommandButtons current() {
    WindowPeer active = WindowManager.active();
    if (active == null || ACTIVE.isEmpty()) return null;
    for (int index = ACTIVE.size() - 1; index >= 0; index--) {
      CommandButtons buttons = (CommandButtons) ACTIVE.elementAt(index);
      Component window = buttons.owner;
      while (window != null && !(window instanceof Window)) window = window.getParent();
      if (window == null ? !active.isModal() : window == active.target) return buttons;
    }
    return CLOSING;
  }

  static void update() {
    CommandButtons buttons = current();
    if (buttons == null) hide();
    else show(buttons.labels, buttons.dimmed);
  }

  static void press(int index) {
    CommandButtons buttons = current();
    if (buttons != null && !buttons.dimmed[index] && buttons.labels[index].length() > 0) buttons.pressed(index);
  }
}
