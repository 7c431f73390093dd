package javax.comm;

/** Another owner has the port open. */
public class PortInUseException extends Exception {
  public String currentOwner;

  PortInUseException(String currentOwner) {
    super("Port currently owned by " + currentOwner);
    this.currentOwner = currentOwner;
  }
}
