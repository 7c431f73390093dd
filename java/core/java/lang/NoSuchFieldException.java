package java.lang;

public class NoSuchFieldException extends Exception {

  public NoSuchFieldException() {}

  public NoSuchFieldException(String message) {
    super(message);
  }
}
