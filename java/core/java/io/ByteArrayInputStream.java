package java.io;

import epocuke.Vm;

public class ByteArrayInputStream extends InputStream {

  protected byte[] buf;
  protected int pos;
  protected int mark;
  protected int count;

  public ByteArrayInputStream(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public ByteArrayInputStream(byte[] bytes, int offset, int length) {
    buf = bytes;
    pos = mark = offset;
    count = Math.min(offset + length, bytes.length);
  }

  public int read() {
    return pos < count ? buf[pos++] & 0xff : -1;
  }

  public synchronized int read(byte[] bytes, int offset, int length) {
    Vm.checkRange(bytes.length, offset, length);
    if (pos >= count) return -1;
    length = Math.min(length, count - pos);
    System.arraycopy(buf, pos, bytes, offset, length);
    pos += length;
    return length;
  }

  public synchronized long skip(long length) {
    length = Math.max(0, Math.min(length, count - pos));
    pos += length;
    return length;
  }

  public int available() {
    return count - pos;
  }

  public boolean markSupported() {
    return true;
  }

  public void mark(int limit) {
    mark = pos;
  }

  public void reset() {
    pos = mark;
  }
}
