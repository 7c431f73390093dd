package java.awt.event;

/** A MouseListener that ignores whatever a subclass does not override. */
public abstract class MouseAdapter implements MouseListener {
  public void mouseClicked(MouseEvent event) {}

  public void mousePressed(MouseEvent event) {}

  public void mouseReleased(MouseEvent event) {}

  public void mouseEntered(MouseEvent event) {}

  public void mouseExited(MouseEvent event) {}
}
