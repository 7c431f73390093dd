package java.io;

public class PushbackReader extends FilterReader {

  /** The next character is the last. */
  private final StringBuilder unread = new StringBuilder();
  private final int size;

  public PushbackReader(Reader in) {
    this(in, 1);
  }

  public PushbackReader(Reader in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    this.size = size;
  }

  public int read() throws IOException {
    int last = unread.length() - 1;
    if (last < 0) return in.read();
    char c = unread.charAt(last);
    unread.setLength(last);
    return c;
  }

  public int read(char[] text, int offset, int count) throws IOException {
    int taken = Math.min(count, unread.length());
    for (int index = 0; index < taken; index++) text[offset + index] = (char) read();
    if (taken == 0) return in.read(text, offset, count);
    return taken == count ? taken : taken + Math.max(0, in.read(text, offset + taken, count - taken));
  }

  public void unread(int character) throws IOException {
    unread(new char[] { (char) character }, 0, 1);
  }

  public void unread(char[] text) throws IOException {
    unread(text, 0, text.length);
  }

  public void unread(char[] text, int offset, int count) throws IOException {
    if (unread.length() + count > size) throw new IOException("Pushback buffer overflow");
    for (int index = offset + count - 1; index >= offset; index--) unread.append(text[index]);
  }

  public boolean ready() throws IOException {
    return unread.length() > 0 || in.ready();
  }

  public boolean markSupported() {
    return false;
  }
}
