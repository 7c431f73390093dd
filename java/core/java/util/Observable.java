package java.util;

public class Observable {

  private final Vector<Observer> observers = new Vector<Observer>();
  private boolean changed;

  public synchronized void addObserver(Observer observer) {
    if (!observers.contains(Objects.requireNonNull(observer))) observers.addElement(observer);
  }

  public void deleteObserver(Observer observer) {
    observers.removeElement(observer);
  }

  public void deleteObservers() {
    observers.removeAllElements();
  }

  public int countObservers() {
    return observers.size();
  }

  public void notifyObservers() {
    notifyObservers(null);
  }

  public void notifyObservers(Object argument) {
    Object[] present;
    synchronized (this) {
      if (!changed) return;
      present = observers.toArray();
      clearChanged();
    }
    for (int index = present.length - 1; index >= 0; index--) ((Observer) present[index]).update(this, argument);
  }

  public boolean hasChanged() {
    return changed;
  }

  protected void setChanged() {
    changed = true;
  }

  protected void clearChanged() {
    changed = false;
  }
}
