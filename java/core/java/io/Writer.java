package java.io;

import java.util.Objects;

public abstract class Writer implements Closeable {

  protected Object lock;

  protected Writer() {
    lock = this;
  }

  protected Writer(Object lock) {
    this.lock = Objects.requireNonNull(lock);
  }

  public abstract void write(char[] text, int offset, int count) throws IOException;

  public abstract void flush() throws IOException;

  public abstract void close() throws IOException;

  public void write(int character) throws IOException {
    write(new char[] { (char) character }, 0, 1);
  }

  public void write(char[] text) throws IOException {
    write(text, 0, text.length);
  }

  public void write(String text) throws IOException {
    write(text, 0, text.length());
  }

  public void write(String text, int offset, int count) throws IOException {
    write(text.substring(offset, offset + count).toCharArray(), 0, count);
  }
}
