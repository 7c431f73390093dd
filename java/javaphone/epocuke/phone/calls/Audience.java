package epocuke.phone.calls;

import java.util.Vector;

/** The listeners and observers of one object. */
final class Audience {
  final Vector<Object> listeners = new Vector<Object>();
  final Vector<Object> observers = new Vector<Object>();

  static Audience ofListener(Object listener) {
    if (listener == null) throw new NullPointerException();
    Audience audience = new Audience();
    audience.listeners.addElement(listener);
    return audience;
  }

  static Audience ofObserver(Object observer) {
    if (observer == null) throw new NullPointerException();
    Audience audience = new Audience();
    audience.observers.addElement(observer);
    return audience;
  }

  /** Gives those who were not there yet. */
  synchronized Audience admit(Audience others) {
    Audience admitted = new Audience();
    admit(others.listeners, listeners, admitted.listeners);
    admit(others.observers, observers, admitted.observers);
    return admitted;
  }

  /** Gives those who were there. */
  synchronized Audience dismiss(Audience others) {
    Audience dismissed = new Audience();
    dismiss(others.listeners, listeners, dismissed.listeners);
    dismiss(others.observers, observers, dismissed.observers);
    return dismissed;
  }

  Audience copy() {
    return new Audience().admit(this);
  }

  /** JTAPI gives null in place of an empty array. */
  static <T> T[] orNull(Vector<?> members, T[] into) {
    members.copyInto(into);
    return into.length == 0 ? null : into;
  }

  private static void admit(Vector<Object> candidates, Vector<Object> members, Vector<Object> admitted) {
    for (int index = 0; index < candidates.size(); index++) {
      Object candidate = candidates.elementAt(index);
      if (members.contains(candidate)) continue;
      members.addElement(candidate);
      admitted.addElement(candidate);
    }
  }

  private static void dismiss(Vector<Object> candidates, Vector<Object> members, Vector<Object> dismissed) {
    for (int index = 0; index < candidates.size(); index++) {
      if (members.removeElement(candidates.elementAt(index))) dismissed.addElement(candidates.elementAt(index));
    }
  }
}
