package java.io;

public class WriteAbortedException extends ObjectStreamException {

  public Exception detail;

  public WriteAbortedException(String message, Exception detail) {
    super(message + "; " + detail);
    this.detail = detail;
  }
}
