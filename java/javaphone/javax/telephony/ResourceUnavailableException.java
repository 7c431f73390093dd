package javax.telephony;

/** Something that is needed, such as the line, is taken. */
public class ResourceUnavailableException extends Exception {
  public static final int UNKNOWN = 0;
  public static final int ORIGINATOR_UNAVAILABLE = 1;
  public static final int OBSERVER_LIMIT_EXCEEDED = 2;
  public static final int TRUNK_LIMIT_EXCEEDED = 3;
  public static final int OUTSTANDING_METHOD_EXCEEDED = 4;
  public static final int UNSPECIFIED_LIMIT_EXCEEDED = 5;
  public static final int NO_DIALTONE = 6;
  public static final int USER_RESPONSE = 7;

  private final int type;

  public ResourceUnavailableException(int type) {
    this(type, null);
  }

  public ResourceUnavailableException(int type, String message) {
    super(message);
    this.type = type;
  }

  public int getType() {
    return type;
  }
}
