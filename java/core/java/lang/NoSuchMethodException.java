package java.lang;

public class NoSuchMethodException extends Exception {

  public NoSuchMethodException() {}

  public NoSuchMethodException(String message) {
    super(message);
  }
}
