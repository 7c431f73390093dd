package javax.telephony;

/** A peer has no such provider. */
public class ProviderUnavailableException extends RuntimeException {
  public static final int CAUSE_UNKNOWN = 160;
  public static final int CAUSE_NOT_IN_SERVICE = 161;
  public static final int CAUSE_INVALID_SERVICE = 162;
  public static final int CAUSE_INVALID_ARGUMENT = 163;

  private final int reason;

  public ProviderUnavailableException() {
    this(CAUSE_UNKNOWN, null);
  }

  public ProviderUnavailableException(int cause) {
    this(cause, null);
  }

  public ProviderUnavailableException(String message) {
    this(CAUSE_UNKNOWN, message);
  }

  public ProviderUnavailableException(int cause, String message) {
    super(message);
    reason = cause;
  }

  public int getCause() {
    return reason;
  }
}
