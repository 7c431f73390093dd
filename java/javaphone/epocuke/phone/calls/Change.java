package epocuke.phone.calls;

import javax.telephony.Event;
import javax.telephony.MetaEvent;
import javax.telephony.events.Ev;

/** One event, in the forms for listeners and for observers, which share their numbers. */
abstract class Change implements Event, Ev {
  private final int id;
  private final Object source;
  int cause;
  int metaCode;
  boolean isFirst;

  Change(int id, Object source) {
    this.id = id;
    this.source = source;
  }

  abstract void tell(Object listener);

  /** `batch` begins with this change, and all of it is about the same provider, address, terminal or call. */
  abstract void show(Object observer, Change[] batch);

  static <T> T[] copied(Change[] batch, T[] into) {
    System.arraycopy(batch, 0, into, 0, batch.length);
    return into;
  }

  public int getID() {
    return id;
  }

  public int getCause() {
    return cause;
  }

  public Object getSource() {
    return source;
  }

  public Object getObserved() {
    return source;
  }

  public MetaEvent getMetaEvent() {
    return null;
  }

  public int getMetaCode() {
    return metaCode;
  }

  public boolean isNewMetaEvent() {
    return isFirst;
  }
}
