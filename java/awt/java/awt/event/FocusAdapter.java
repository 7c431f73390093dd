package java.awt.event;

/** A FocusListener that ignores whatever a subclass does not override. */
public abstract class FocusAdapter implements FocusListener {
  public void focusGained(FocusEvent event) {}

  public void focusLost(FocusEvent event) {}
}
