package java.io;

public class PipedWriter extends Writer {

  private Pipe pipe;

  public PipedWriter() {}

  public PipedWriter(PipedReader sink) throws IOException {
    connect(sink);
  }

  public void connect(PipedReader sink) throws IOException {
    (pipe == null ? sink.pipe : pipe).connect();
    pipe = sink.pipe;
  }

  public void write(char[] text, int offset, int count) throws IOException {
    for (int done = 0; done < count; done++) Pipe.of(pipe).put(text[offset + done]);
  }

  public void flush() throws IOException {}

  public void close() throws IOException {
    if (pipe != null) pipe.endWriting();
  }
}
