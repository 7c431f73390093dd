package java.io;

public class LineNumberReader extends BufferedReader {

  private int line;
  private int markedLine;
  private boolean followsReturn;

  public LineNumberReader(Reader in) {
    super(in);
  }

  public LineNumberReader(Reader in, int size) {
    super(in, size);
  }

  public int getLineNumber() {
    return line;
  }

  public void setLineNumber(int line) {
    this.line = line;
  }

  public int read() throws IOException {
    int c = super.read();
    if (followsReturn && c == '\n') c = super.read();
    followsReturn = false;
    return countsLine(c) ? '\n' : c;
  }

  public int read(char[] text, int offset, int count) throws IOException {
    int done = super.read(text, offset, count);
    for (int index = 0; index < done; index++) countsLine(text[offset + index]);
    return done;
  }

  public String readLine() throws IOException {
    if (followsReturn) {
      super.mark(1);
      if (super.read() != '\n') super.reset();
      followsReturn = false;
    }
    String text = super.readLine();
    if (text != null) line++;
    return text;
  }

  public void mark(int limit) throws IOException {
    super.mark(limit);
    markedLine = line;
  }

  public void reset() throws IOException {
    super.reset();
    line = markedLine;
  }

  private boolean countsLine(int c) {
    boolean endsLine = c == '\r' || (c == '\n' && !followsReturn);
    followsReturn = c == '\r';
    if (endsLine) line++;
    return endsLine;
  }
}
