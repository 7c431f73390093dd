package java.awt.event;

/** A KeyListener that ignores whatever a subclass does not override. */
public abstract class KeyAdapter implements KeyListener {
  public void keyTyped(KeyEvent event) {}

  public void keyPressed(KeyEvent event) {}

  public void keyReleased(KeyEvent event) {}
}
