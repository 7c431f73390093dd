package java.io;

public class CharArrayReader extends Reader {

  protected char[] buf;
  protected int pos;
  protected int markedPos;
  protected int count;

  public CharArrayReader(char[] text) {
    this(text, 0, text.length);
  }

  public CharArrayReader(char[] text, int offset, int length) {
    buf = text;
    pos = markedPos = offset;
    count = Math.min(offset + length, text.length);
  }

  public int read() throws IOException {
    return ready() ? buf[pos++] : -1;
  }

  public int read(char[] text, int offset, int length) throws IOException {
    if (!ready()) return length == 0 ? 0 : -1;
    int done = Math.min(length, count - pos);
    System.arraycopy(buf, pos, text, offset, done);
    pos += done;
    return done;
  }

  public boolean ready() throws IOException {
    ifOpen(buf);
    return pos < count;
  }

  public boolean markSupported() {
    return true;
  }

  public void mark(int limit) throws IOException {
    markedPos = pos;
  }

  public void reset() throws IOException {
    pos = markedPos;
  }

  public void close() {
    buf = null;
  }
}
