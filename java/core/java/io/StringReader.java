package java.io;

public class StringReader extends Reader {

  private final CharArrayReader in;

  public StringReader(String text) {
    in = new CharArrayReader(text.toCharArray());
  }

  public int read() throws IOException {
    return in.read();
  }

  public int read(char[] text, int offset, int count) throws IOException {
    return in.read(text, offset, count);
  }

  public boolean ready() throws IOException {
    ifOpen(in.buf);
    return true;
  }

  public boolean markSupported() {
    return true;
  }

  public void mark(int limit) throws IOException {
    in.mark(limit);
  }

  public void reset() throws IOException {
    in.reset();
  }

  public void close() {
    in.close();
  }
}
