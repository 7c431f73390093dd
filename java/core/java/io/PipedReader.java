package java.io;

public class PipedReader extends Reader {

  final Pipe pipe = new Pipe();

  public PipedReader() {}

  public PipedReader(PipedWriter source) throws IOException {
    connect(source);
  }

  public void connect(PipedWriter source) throws IOException {
    source.connect(this);
  }

  public int read(char[] text, int offset, int count) throws IOException {
    int done = 0;
    while (done < count && (done == 0 || ready())) {
      int c = pipe.take();
      if (c < 0) return -1;
      text[offset + done++] = (char) c;
    }
    return done;
  }

  public boolean ready() throws IOException {
    return pipe.available() > 0;
  }

  public void close() throws IOException {
    pipe.endReading();
  }
}
