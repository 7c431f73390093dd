package java.awt;

/** A component is not in the state that an operation needs. */
public class IllegalComponentStateException extends IllegalStateException {
  public IllegalComponentStateException() {}

  public IllegalComponentStateException(String message) {
    super(message);
  }
}
