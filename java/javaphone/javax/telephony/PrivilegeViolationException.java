package javax.telephony;

/** The application may not do that. */
public class PrivilegeViolationException extends Exception {
  public static final int ORIGINATOR_VIOLATION = 0;
  public static final int DESTINATION_VIOLATION = 1;
  public static final int UNKNOWN_VIOLATION = 2;

  private final int type;

  public PrivilegeViolationException(int type) {
    this(type, null);
  }

  public PrivilegeViolationException(int type, String message) {
    super(message);
    this.type = type;
  }

  public int getType() {
    return type;
  }
}
