package java.io;

public class StringBufferInputStream extends InputStream {

  protected String buffer;
  protected int pos;
  protected int count;

  public StringBufferInputStream(String text) {
    buffer = text;
    count = text.length();
  }

  public synchronized int read() {
    return pos < count ? buffer.charAt(pos++) & 0xff : -1;
  }

  public synchronized int read(byte[] bytes, int offset, int length) {
    if (pos >= count) return -1;
    int start = pos;
    skip(length);
    buffer.getBytes(start, pos, bytes, offset);
    return pos - start;
  }

  public synchronized long skip(long length) {
    int start = pos;
    pos += Math.max(0, Math.min(length, available()));
    return pos - start;
  }

  public int available() {
    return count - pos;
  }

  public void reset() {
    pos = 0;
  }
}
