package java.lang;

public class ExceptionInInitializerError extends LinkageError {

  public ExceptionInInitializerError() {}

  public ExceptionInInitializerError(String message) {
    super(message);
  }

  public ExceptionInInitializerError(Throwable exception) {
    initCause(exception);
  }

  public Throwable getException() {
    return getCause$();
  }
}
