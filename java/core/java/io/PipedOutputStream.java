package java.io;

public class PipedOutputStream extends OutputStream {

  private Pipe pipe;

  public PipedOutputStream() {}

  public PipedOutputStream(PipedInputStream sink) throws IOException {
    connect(sink);
  }

  public void connect(PipedInputStream sink) throws IOException {
    (pipe == null ? sink.pipe : pipe).connect();
    pipe = sink.pipe;
  }

  public void write(int value) throws IOException {
    Pipe.of(pipe).put(value & 0xff);
  }

  public void close() throws IOException {
    if (pipe != null) pipe.endWriting();
  }
}
