package java.awt;

/** Something that the toolkit cannot do. */
public class AWTException extends Exception {
  public AWTException(String message) {
    super(message);
  }
}
