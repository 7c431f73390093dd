package java.awt;

/** A fault in the toolkit. */
public class AWTError extends Error {
  public AWTError(String message) {
    super(message);
  }
}
