package javax.telephony.capabilities;

/** What can be done with a call. */
public interface CallCapabilities {
  boolean canConnect();

  boolean isObservable();
}
