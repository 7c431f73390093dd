package java.io;

public class BufferedWriter extends Writer {

  private final StringBuilder pending = new StringBuilder();
  private final int size;
  private Writer out;

  public BufferedWriter(Writer out) {
    this(out, 8192);
  }

  public BufferedWriter(Writer out, int size) {
    super(out);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.out = out;
    this.size = size;
  }

  public void write(char[] text, int offset, int count) throws IOException {
    keep(String.valueOf(text, offset, count));
  }

  public void write(String text, int offset, int count) throws IOException {
    keep(text.substring(offset, offset + count));
  }

  public void newLine() throws IOException {
    write(System.lineSeparator());
  }

  public void flush() throws IOException {
    drain();
    out.flush();
  }

  public void close() throws IOException {
    if (out == null) return;
    try {
      drain();
    } finally {
      out.close();
      out = null;
    }
  }

  private void keep(String text) throws IOException {
    Reader.ifOpen(out);
    if (pending.append(text).length() >= size) drain();
  }

  private void drain() throws IOException {
    synchronized (lock) {
      String text = pending.toString();
      pending.delete(0, text.length());
      Reader.ifOpen(out).write(text, 0, text.length());
    }
  }
}
