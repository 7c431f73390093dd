package java.awt.event;

/** A ContainerListener that ignores whatever a subclass does not override. */
public abstract class ContainerAdapter implements ContainerListener {
  public void componentAdded(ContainerEvent event) {}

  public void componentRemoved(ContainerEvent event) {}
}
