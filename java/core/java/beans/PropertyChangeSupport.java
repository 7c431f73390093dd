package java.beans;

import java.io.Serializable;
import java.util.Objects;
import java.util.Vector;

public class PropertyChangeSupport implements Serializable {

  private final Object source;
  private final Vector<PropertyChangeListener> listeners = new Vector<PropertyChangeListener>();

  public PropertyChangeSupport(Object source) {
    this.source = Objects.requireNonNull(source);
  }

  public void addPropertyChangeListener(PropertyChangeListener listener) {
    listeners.addElement(listener);
  }

  public void removePropertyChangeListener(PropertyChangeListener listener) {
    listeners.removeElement(listener);
  }

  public void firePropertyChange(String name, Object oldValue, Object newValue) {
    if (oldValue != null && oldValue.equals(newValue)) return;
    PropertyChangeEvent event = new PropertyChangeEvent(source, name, oldValue, newValue);
    for (PropertyChangeListener listener : new Vector<PropertyChangeListener>(listeners)) listener.propertyChange(
      event
    );
  }
}
