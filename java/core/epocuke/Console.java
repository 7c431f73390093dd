package epocuke;

import java.io.OutputStream;

/** The phone's console. Bytes count as ISO 8859-1, and text gets there as it is. */
public final class Console extends OutputStream {

  public native void print(String text);

  public void write(int value) {
    print(String.valueOf((char) (value & 0xff)));
  }

  public void write(byte[] bytes, int offset, int count) {
    print(new String(bytes, offset, count));
  }
}
