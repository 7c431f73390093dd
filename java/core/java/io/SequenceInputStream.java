package java.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;

public class SequenceInputStream extends InputStream {

  private final Enumeration<? extends InputStream> rest;
  private InputStream current;

  public SequenceInputStream(Enumeration<? extends InputStream> streams) {
    rest = streams;
    current = rest.hasMoreElements() ? rest.nextElement() : null;
  }

  public SequenceInputStream(InputStream first, InputStream second) {
    this(Collections.enumeration(Arrays.asList(first, second)));
  }

  public int read() throws IOException {
    for (; current != null; moveOn()) {
      int value = current.read();
      if (value >= 0) return value;
    }
    return -1;
  }

  public int read(byte[] bytes, int offset, int count) throws IOException {
    for (; current != null; moveOn()) {
      int done = current.read(bytes, offset, count);
      if (done >= 0) return done;
    }
    return -1;
  }

  public int available() throws IOException {
    return current == null ? 0 : current.available();
  }

  public void close() throws IOException {
    while (current != null) moveOn();
  }

  private void moveOn() throws IOException {
    current.close();
    current = rest.hasMoreElements() ? rest.nextElement() : null;
  }
}
