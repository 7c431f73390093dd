package java.awt.event;

import java.awt.AWTEvent;

/** A button, menu item, list item or text field was acted on. */
public class ActionEvent extends AWTEvent {
  public static final int SHIFT_MASK = 1;
  public static final int CTRL_MASK = 2;
  public static final int META_MASK = 4;
  public static final int ALT_MASK = 8;
  public static final int ACTION_FIRST = 1001;
  public static final int ACTION_LAST = 1001;
  public static final int ACTION_PERFORMED = 1001;

  private final String command;
  private final int modifiers;

  public ActionEvent(Object source, int id, String command) {
    this(source, id, command, 0);
  }

  public ActionEvent(Object source, int id, String command, int modifiers) {
    super(source, id);
    this.command = command;
    this.modifiers = modifiers;
  }

  public String getActionCommand() {
    return command;
  }

  public int getModifiers() {
    return modifiers;
  }

  public String paramString() {
    return EventNames.of(id, ACTION_FIRST, "ACTION_PERFORMED") + ",cmd=" + command;
  }
}
