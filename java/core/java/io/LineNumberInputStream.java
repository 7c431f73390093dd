package java.io;

public class LineNumberInputStream extends FilterInputStream {

  private int line;
  private boolean followsReturn;
  private int markedLine;
  private boolean markFollowsReturn;

  public LineNumberInputStream(InputStream in) {
    super(in);
  }

  public int read() throws IOException {
    int value = in.read();
    if (followsReturn && value == '\n') value = in.read();
    followsReturn = value == '\r';
    if (!followsReturn && value != '\n') return value;
    line++;
    return '\n';
  }

  public int read(byte[] bytes, int offset, int count) throws IOException {
    return readSingly(bytes, offset, count);
  }

  public long skip(long count) throws IOException {
    return skipByReading(count);
  }

  public int available() throws IOException {
    return in.available() / 2;
  }

  public int getLineNumber() {
    return line;
  }

  public void setLineNumber(int line) {
    this.line = line;
  }

  public void mark(int limit) {
    markedLine = line;
    markFollowsReturn = followsReturn;
    in.mark(limit);
  }

  public void reset() throws IOException {
    in.reset();
    line = markedLine;
    followsReturn = markFollowsReturn;
  }
}
