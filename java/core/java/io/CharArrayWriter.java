package java.io;

import java.util.Arrays;

public class CharArrayWriter extends Writer {

  protected char[] buf;
  protected int count;

  public CharArrayWriter() {
    this(32);
  }

  public CharArrayWriter(int size) {
    buf = new char[size];
  }

  public void write(int character) {
    write(new char[] { (char) character }, 0, 1);
  }

  public void write(String text, int offset, int length) {
    write(text.toCharArray(), offset, length);
  }

  public void write(char[] text, int offset, int length) {
    synchronized (lock) {
      if (count + length > buf.length) buf = Arrays.copyOf(buf, 2 * count + length);
      System.arraycopy(text, offset, buf, count, length);
      count += length;
    }
  }

  public void writeTo(Writer out) throws IOException {
    out.write(buf, 0, count);
  }

  public void reset() {
    count = 0;
  }

  public char[] toCharArray() {
    return Arrays.copyOf(buf, count);
  }

  public int size() {
    return count;
  }

  public String toString() {
    return new String(buf, 0, count);
  }

  public void flush() {}

  public void close() {}
}
