package javax.pim.database;

/** A database refused. It is unchecked so that sources compile whether or not they catch it. */
public class DatabaseException extends RuntimeException {
  public DatabaseException() {}

  public DatabaseException(String message) {
    super(message);
  }
}
