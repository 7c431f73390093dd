package java.awt.event;

import java.awt.AWTEvent;

/** The text of a field or area has changed. */
public class TextEvent extends AWTEvent {
  public static final int TEXT_FIRST = 900;
  public static final int TEXT_LAST = 900;
  public static final int TEXT_VALUE_CHANGED = 900;

  public TextEvent(Object source, int id) {
    super(source, id);
  }

  public String paramString() {
    return EventNames.of(id, TEXT_FIRST, "TEXT_VALUE_CHANGED");
  }
}
