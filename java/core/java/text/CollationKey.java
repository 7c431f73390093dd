package java.text;

public final class CollationKey implements Comparable<CollationKey> {

  private final String source;
  private final String key;

  CollationKey(String source, String key) {
    this.source = source;
    this.key = key;
  }

  public String getSourceString() {
    return source;
  }

  public int compareTo(CollationKey other) {
    return Integer.signum(key.compareTo(other.key));
  }

  public boolean equals(Object other) {
    return other instanceof CollationKey && key.equals(((CollationKey) other).key);
  }

  public int hashCode() {
    return key.hashCode();
  }

  public byte[] toByteArray() {
    byte[] bytes = new byte[2 * key.length()];
    for (int index = 0; index < bytes.length; index++) bytes[index] = (byte) (key.charAt(index / 2) >>
      (index % 2 == 0 ? 8 : 0));
    return bytes;
  }
}
