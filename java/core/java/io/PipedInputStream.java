package java.io;

public class PipedInputStream extends InputStream {

  protected static final int PIPE_SIZE = Pipe.SIZE;

  final Pipe pipe = new Pipe();

  public PipedInputStream() {}

  public PipedInputStream(PipedOutputStream source) throws IOException {
    connect(source);
  }

  public void connect(PipedOutputStream source) throws IOException {
    source.connect(this);
  }

  public int read() throws IOException {
    return pipe.take();
  }

  public int read(byte[] bytes, int offset, int count) throws IOException {
    return super.read(bytes, offset, Math.min(count, Math.max(1, pipe.available())));
  }

  public int available() throws IOException {
    return pipe.available();
  }

  public void close() throws IOException {
    pipe.endReading();
  }
}
