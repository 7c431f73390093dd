package java.util;

public final class Objects {

  private Objects() {}

  public static boolean equals(Object one, Object other) {
    return one == null ? other == null : one.equals(other);
  }

  public static int hashCode(Object object) {
    return object == null ? 0 : object.hashCode();
  }

  public static int hash(Object... objects) {
    return Arrays.hashCode(objects);
  }

  public static <T> T requireNonNull(T object) {
    if (object == null) throw new NullPointerException();
    return object;
  }
}
