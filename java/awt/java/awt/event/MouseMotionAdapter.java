package java.awt.event;

/** A MouseMotionListener that ignores whatever a subclass does not override. */
public abstract class MouseMotionAdapter implements MouseMotionListener {
  public void mouseDragged(MouseEvent event) {}

  public void mouseMoved(MouseEvent event) {}
}
