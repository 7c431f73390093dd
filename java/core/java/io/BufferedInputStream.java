package java.io;

import epocuke.Vm;

public class BufferedInputStream extends FilterInputStream {

  protected byte[] buf;
  protected int count;
  protected int pos;
  protected int markpos = -1;
  protected int marklimit;

  public BufferedInputStream(InputStream in) {
    this(in, 2048);
  }

  public BufferedInputStream(InputStream in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    buf = new byte[size];
  }

  public synchronized int read() throws IOException {
    return pos < count || refill() ? buf[pos++] & 0xff : -1;
  }

  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    Vm.checkRange(bytes.length, offset, length);
    int done = 0;
    while (done < length && (pos < count || ((done == 0 || in.available() > 0) && refill()))) {
      int part = Math.min(length - done, count - pos);
      System.arraycopy(buf, pos, bytes, offset + done, part);
      pos += part;
      done += part;
    }
    return done == 0 && length > 0 ? -1 : done;
  }

  public long skip(long length) throws IOException {
    return skipByReading(length);
  }

  public int available() throws IOException {
    return count - pos + source().available();
  }

  public synchronized void mark(int limit) {
    marklimit = limit;
    markpos = pos;
  }

  public synchronized void reset() throws IOException {
    if (markpos < 0) throw new IOException("Resetting to invalid mark");
    pos = markpos;
  }

  public boolean markSupported() {
    return true;
  }

  public void close() throws IOException {
    if (in != null) in.close();
    in = null;
    pos = count;
  }

  private InputStream source() throws IOException {
    if (in == null) throw new IOException("Stream closed");
    return in;
  }

  /** Keeps what has been read since the mark, as long as that is within its limit or the buffer. */
  private boolean refill() throws IOException {
    if (pos - markpos >= Math.max(marklimit, buf.length)) markpos = -1;
    int kept = markpos < 0 ? 0 : pos - markpos;
    byte[] old = buf;
    if (kept == buf.length) buf = new byte[2 * kept];
    System.arraycopy(old, pos - kept, buf, 0, kept);
    markpos = Math.min(markpos, 0);
    count = pos = kept;
    count += Math.max(0, source().read(buf, pos, buf.length - pos));
    return pos < count;
  }
}
