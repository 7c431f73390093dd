package java.awt.event;

import java.awt.AWTEvent;
import java.awt.Component;

/** A component was moved, resized, shown or hidden. */
public class ComponentEvent extends AWTEvent {
  public static final int COMPONENT_FIRST = 100;
  public static final int COMPONENT_LAST = 103;
  public static final int COMPONENT_MOVED = 100;
  public static final int COMPONENT_RESIZED = 101;
  public static final int COMPONENT_SHOWN = 102;
  public static final int COMPONENT_HIDDEN = 103;

  public ComponentEvent(Component source, int id) {
    super(source, id);
  }

  public Component getComponent() {
    return (Component) source;
  }

  public String paramString() {
    return EventNames.of(id, COMPONENT_FIRST, "COMPONENT_MOVED COMPONENT_RESIZED COMPONENT_SHOWN COMPONENT_HIDDEN");
  }
}
