package epocuke;

import java.io.UnsupportedEncodingException;

/** Turns one stream of text into bytes, or one of bytes into text. It remembers a character that is half done. */
public final class Encoding {

  public static final String STANDARD = "8859_1";

  public final String name;

  private Encoding(String name) {
    this.name = name;
  }

  public static Encoding standard() {
    Encoding encoding = new Encoding(STANDARD);
    encoding.open(STANDARD);
    return encoding;
  }

  public static Encoding named(String name) throws UnsupportedEncodingException {
    Encoding encoding = new Encoding(name);
    if (!encoding.open(name)) throw new UnsupportedEncodingException(name);
    return encoding;
  }

  public native byte[] encode(String text);

  public native String decode(byte[] bytes, int offset, int count, boolean isLast);

  private native boolean open(String name);
}
