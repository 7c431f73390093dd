package javax.telephony;

/** An object is not in the state that a request needs. */
public class InvalidStateException extends Exception {
  public static final int PROVIDER_OBJECT = 0;
  public static final int CALL_OBJECT = 1;
  public static final int CONNECTION_OBJECT = 2;
  public static final int TERMINAL_OBJECT = 3;
  public static final int ADDRESS_OBJECT = 4;
  public static final int TERMINAL_CONNECTION_OBJECT = 5;

  private final Object object;
  private final int type;
  private final int state;

  public InvalidStateException(Object object, int type, int state) {
    this(object, type, state, null);
  }

  public InvalidStateException(Object object, int type, int state, String message) {
    super(message);
    this.object = object;
    this.type = type;
    this.state = state;
  }

  public Object getObject() {
    return object;
  }

  public int getObjectType() {
    return type;
  }

  public int getState() {
    return state;
  }
}
