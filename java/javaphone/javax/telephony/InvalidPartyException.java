package javax.telephony;

/** A number is not one that can take part in a call. */
public class InvalidPartyException extends Exception {
  public static final int ORIGINATING_PARTY = 0;
  public static final int DESTINATION_PARTY = 1;
  public static final int UNKNOWN_PARTY = 2;

  private final int type;

  public InvalidPartyException(int type) {
    this(type, null);
  }

  public InvalidPartyException(int type, String message) {
    super(message);
    this.type = type;
  }

  public int getType() {
    return type;
  }
}
