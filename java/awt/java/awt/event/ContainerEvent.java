package java.awt.event;

import java.awt.Component;
import java.awt.Container;

/** A container has gained or lost a child. */
public class ContainerEvent extends ComponentEvent {
  public static final int CONTAINER_FIRST = 300;
  public static final int CONTAINER_LAST = 301;
  public static final int COMPONENT_ADDED = 300;
  public static final int COMPONENT_REMOVED = 301;

  private final Component child;

  public ContainerEvent(Component source, int id, Component child) {
    super(source, id);
    this.child = child;
  }

  public Container getContainer() {
    return (Container) source;
  }

  public Component getChild() {
    return child;
  }

  public String paramString() {
    return EventNames.of(id, CONTAINER_FIRST, "COMPONENT_ADDED COMPONENT_REMOVED") + ",child=" + child.getName();
  }
}
