package java.io;

public class PrintWriter extends Writer {

  protected Writer out;
  private final boolean autoFlush;
  private boolean hasFailed;

  public PrintWriter(Writer out) {
    this(out, false);
  }

  public PrintWriter(Writer out, boolean autoFlush) {
    super(out);
    this.out = out;
    this.autoFlush = autoFlush;
  }

  public PrintWriter(OutputStream out) {
    this(out, false);
  }

  public PrintWriter(OutputStream out, boolean autoFlush) {
    this(new OutputStreamWriter(out), autoFlush);
  }

  public void flush() {
    try {
      target().flush();
    } catch (IOException failure) {
      setError();
    }
  }

  public void close() {
    try {
      if (out != null) out.close();
      out = null;
    } catch (IOException failure) {
      setError();
    }
  }

  public boolean checkError() {
    if (out != null) flush();
    return hasFailed;
  }

  protected void setError() {
    hasFailed = true;
  }

  public void write(int character) {
    emit(String.valueOf((char) character));
  }

  public void write(char[] text) {
    write(text, 0, text.length);
  }

  public void write(char[] text, int offset, int count) {
    emit(String.valueOf(text, offset, count));
  }

  public void write(String text) {
    write(text, 0, text.length());
  }

  public void write(String text, int offset, int count) {
    emit(text.substring(offset, offset + count));
  }

  public void print(boolean value) {
    write(String.valueOf(value));
  }

  public void print(char value) {
    write(String.valueOf(value));
  }

  public void print(int value) {
    write(String.valueOf(value));
  }

  public void print(long value) {
    write(String.valueOf(value));
  }

  public void print(float value) {
    write(String.valueOf(value));
  }

  public void print(double value) {
    write(String.valueOf(value));
  }

  public void print(char[] value) {
    write(String.valueOf(value));
  }

  public void print(String value) {
    write(String.valueOf(value));
  }

  public void print(Object value) {
    write(String.valueOf(value));
  }

  public void println() {
    emit("\n");
    if (autoFlush) flush();
  }

  public void println(boolean value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  public void println(char value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  public void println(int value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  public void println(long value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  public void println(float value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  public void println(double value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  public void println(char[] value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  public void println(String value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  public void println(Object value) {
    synchronized (lock) {
      print(value);
      println();
    }
  }

  private Writer target() throws IOException {
    if (out == null) throw new IOException("Stream closed");
    return out;
  }

  private void emit(String text) {
    try {
      target().write(text);
    } catch (IOException failure) {
      setError();
    }
  }
}
