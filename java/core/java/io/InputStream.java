package java.io;

import epocuke.Vm;

public abstract class InputStream implements Closeable {

  public abstract int read() throws IOException;

  public int read(byte[] bytes) throws IOException {
    return read(bytes, 0, bytes.length);
  }

  public int read(byte[] bytes, int offset, int count) throws IOException {
    Vm.checkRange(bytes.length, offset, count);
    for (int done = 0; done < count; done++) {
      int value = read();
      if (value < 0) return done == 0 ? -1 : done;
      bytes[offset + done] = (byte) value;
    }
    return count;
  }

  public long skip(long count) throws IOException {
    long done = 0;
    while (done < count && read() >= 0) done++;
    return done;
  }

  public int available() throws IOException {
    return 0;
  }

  public void close() throws IOException {}

  public void mark(int limit) {}

  public void reset() throws IOException {
    throw new IOException("mark/reset not supported");
  }

  public boolean markSupported() {
    return false;
  }
}
