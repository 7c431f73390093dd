package java.io;

import epocuke.Console;
import epocuke.Encoding;
import java.util.Objects;

public class PrintStream extends FilterOutputStream {

  private final boolean autoFlush;
  private Encoding encoding;
  private boolean hasFailed;
  private boolean isClosed;

  public PrintStream(OutputStream out) {
    this(out, false);
  }

  public PrintStream(OutputStream out, boolean autoFlush) {
    super(Objects.requireNonNull(out));
    this.autoFlush = autoFlush;
  }

  public PrintStream(OutputStream out, boolean autoFlush, String encoding) throws UnsupportedEncodingException {
    this(out, autoFlush);
    this.encoding = Encoding.named(encoding);
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException failure) {
      setError();
    }
  }

  public void close() {
    if (isClosed) return;
    flush();
    isClosed = true;
    try {
      out.close();
    } catch (IOException failure) {
      setError();
    }
  }

  public boolean checkError() {
    if (!isClosed) flush();
    return hasFailed;
  }

  protected void setError() {
    hasFailed = true;
  }

  public void write(int value) {
    send(new byte[] { (byte) value }, 0, 1);
  }

  public void write(byte[] bytes, int offset, int count) {
    send(bytes, offset, count);
  }

  public void print(boolean value) {
    emit(String.valueOf(value));
  }

  public void print(char value) {
    emit(String.valueOf(value));
  }

  public void print(int value) {
    emit(String.valueOf(value));
  }

  public void print(long value) {
    emit(String.valueOf(value));
  }

  public void print(float value) {
    emit(String.valueOf(value));
  }

  public void print(double value) {
    emit(String.valueOf(value));
  }

  public void print(char[] value) {
    emit(String.valueOf(value));
  }

  public void print(String value) {
    emit(String.valueOf(value));
  }

  public void print(Object value) {
    emit(String.valueOf(value));
  }

  public void println() {
    emit("\n");
  }

  public void println(boolean value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  public void println(char value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  public void println(int value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  public void println(long value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  public void println(float value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  public void println(double value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  public void println(char[] value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  public void println(String value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  public void println(Object value) {
    synchronized (this) {
      print(value);
      println();
    }
  }

  private void emit(String text) {
    if (out instanceof Console && !isClosed) {
      ((Console) out).print(text);
      return;
    }
    if (out instanceof PrintStream && !isClosed) {
      ((PrintStream) out).emit(text);
      return;
    }
    byte[] bytes = encoding == null ? text.getBytes() : encoding.encode(text);
    write(bytes, 0, bytes.length);
  }

  private synchronized void send(byte[] bytes, int offset, int count) {
    try {
      if (isClosed) throw new IOException();
      out.write(bytes, offset, count);
      if (autoFlush) out.flush();
    } catch (IOException failure) {
      setError();
    }
  }
}
