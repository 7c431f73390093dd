package java.io;

public class PushbackInputStream extends FilterInputStream {

  protected byte[] buf;
  protected int pos;

  public PushbackInputStream(InputStream in) {
    this(in, 1);
  }

  public PushbackInputStream(InputStream in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    buf = new byte[size];
    pos = size;
  }

  public int read() throws IOException {
    return pos < buf.length ? buf[pos++] & 0xff : in.read();
  }

  public int read(byte[] bytes, int offset, int count) throws IOException {
    int done = 0;
    while (done < count && pos < buf.length) bytes[offset + done++] = buf[pos++];
    int more = done == count ? 0 : in.read(bytes, offset + done, count - done);
    return done == 0 ? more : done + Math.max(more, 0);
  }

  public void unread(int value) throws IOException {
    unread(new byte[] { (byte) value }, 0, 1);
  }

  public void unread(byte[] bytes) throws IOException {
    unread(bytes, 0, bytes.length);
  }

  public void unread(byte[] bytes, int offset, int count) throws IOException {
    if (count > pos) throw new IOException("Push back buffer is full");
    System.arraycopy(bytes, offset, buf, pos -= count, count);
  }

  public long skip(long count) throws IOException {
    return skipByReading(count);
  }

  public int available() throws IOException {
    return buf.length - pos + in.available();
  }

  public boolean markSupported() {
    return false;
  }
}
