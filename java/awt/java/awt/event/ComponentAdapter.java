package java.awt.event;

/** A ComponentListener that ignores whatever a subclass does not override. */
public abstract class ComponentAdapter implements ComponentListener {
  public void componentResized(ComponentEvent event) {}

  public void componentMoved(ComponentEvent event) {}

  public void componentShown(ComponentEvent event) {}

  public void componentHidden(ComponentEvent event) {}
}
