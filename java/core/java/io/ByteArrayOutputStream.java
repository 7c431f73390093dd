package java.io;

import epocuke.Vm;
import java.util.Arrays;

public class ByteArrayOutputStream extends OutputStream {

  protected byte[] buf;
  protected int count;

  public ByteArrayOutputStream() {
    this(32);
  }

  public ByteArrayOutputStream(int size) {
    if (size < 0) throw new IllegalArgumentException("Negative initial size: " + size);
    buf = new byte[size];
  }

  public synchronized void write(int value) {
    makeRoom(1);
    buf[count++] = (byte) value;
  }

  public synchronized void write(byte[] bytes, int offset, int length) {
    Vm.checkRange(bytes.length, offset, length);
    makeRoom(length);
    System.arraycopy(bytes, offset, buf, count, length);
    count += length;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(buf, 0, count);
  }

  public void reset() {
    count = 0;
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(buf, count);
  }

  public int size() {
    return count;
  }

  public String toString() {
    return new String(buf, 0, count);
  }

  public String toString(String encoding) throws UnsupportedEncodingException {
    return new String(buf, 0, count, encoding);
  }

  public String toString(int highByte) {
    return new String(buf, highByte, 0, count);
  }

  private void makeRoom(int length) {
    if (count + length > buf.length) buf = Arrays.copyOf(buf, Math.max(count + length, 2 * buf.length));
  }
}
