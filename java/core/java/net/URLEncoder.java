package java.net;

import java.io.UnsupportedEncodingException;

public class URLEncoder {

  private URLEncoder() {}

  public static String encode(String text) {
    return encode(text.getBytes());
  }

  public static String encode(String text, String encoding) throws UnsupportedEncodingException {
    return encode(text.getBytes(encoding));
  }

  private static String encode(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte value : bytes) {
      if (value > 0 && (Character.isLetterOrDigit((char) value) || ".-*_".indexOf(value) >= 0)) text.append(
        (char) value
      );
      else text.append(
        value == ' ' ? "+" : "%" + Integer.toHexString(0x100 | (value & 0xff)).substring(1).toUpperCase()
      );
    }
    return text.toString();
  }
}
