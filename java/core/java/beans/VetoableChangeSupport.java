package java.beans;

import java.io.Serializable;
import java.util.Objects;
import java.util.Vector;

public class VetoableChangeSupport implements Serializable {

  private final Object source;
  private final Vector<VetoableChangeListener> listeners = new Vector<VetoableChangeListener>();

  public VetoableChangeSupport(Object source) {
    this.source = Objects.requireNonNull(source);
  }

  public void addVetoableChangeListener(VetoableChangeListener listener) {
    listeners.addElement(listener);
  }

  public void removeVetoableChangeListener(VetoableChangeListener listener) {
    listeners.removeElement(listener);
  }

  public void fireVetoableChange(String name, Object oldValue, Object newValue) throws PropertyVetoException {
    if (oldValue != null && oldValue.equals(newValue)) return;
    Vector<VetoableChangeListener> agreed = new Vector<VetoableChangeListener>();
    try {
      for (VetoableChangeListener listener : new Vector<VetoableChangeListener>(listeners)) {
        listener.vetoableChange(new PropertyChangeEvent(source, name, oldValue, newValue));
        agreed.addElement(listener);
      }
    } catch (PropertyVetoException veto) {
      for (VetoableChangeListener listener : agreed) revert(
        listener,
        new PropertyChangeEvent(source, name, newValue, oldValue)
      );
      throw veto;
    }
  }

  private static void revert(VetoableChangeListener listener, PropertyChangeEvent event) {
    try {
      listener.vetoableChange(event);
    } catch (PropertyVetoException ignored) {
      /* Going back cannot be refused. */
    }
  }
}
