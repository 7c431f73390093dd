package java.net;

/** A port is taken. */
public class BindException extends SocketException {
  public BindException() {}

  public BindException(String message) {
    super(message);
  }
}
