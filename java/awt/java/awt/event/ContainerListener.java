package java.awt.event;

import java.util.EventListener;

/** Hears of changes to a container's children. */
public interface ContainerListener extends EventListener {
  void componentAdded(ContainerEvent event);

  void componentRemoved(ContainerEvent event);
}
