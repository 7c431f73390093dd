package java.awt.event;

import java.awt.Component;

/** A component has gained or lost the keyboard focus. */
public class FocusEvent extends ComponentEvent {
  public static final int FOCUS_FIRST = 1004;
  public static final int FOCUS_LAST = 1005;
  public static final int FOCUS_GAINED = 1004;
  public static final int FOCUS_LOST = 1005;

  private final boolean temporary;

  public FocusEvent(Component source, int id) {
    this(source, id, false);
  }

  public FocusEvent(Component source, int id, boolean temporary) {
    super(source, id);
    this.temporary = temporary;
  }

  public boolean isTemporary() {
    return temporary;
  }

  public String paramString() {
    return EventNames.of(id, FOCUS_FIRST, "FOCUS_GAINED FOCUS_LOST") + (temporary ? ",temporary" : ",permanent");
  }
}
