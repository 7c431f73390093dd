package java.io;

import epocuke.Vm;

public abstract class OutputStream implements Closeable {

  public abstract void write(int value) throws IOException;

  public void write(byte[] bytes) throws IOException {
    write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    Vm.checkRange(bytes.length, offset, count);
    for (int done = 0; done < count; done++) write(bytes[offset + done]);
  }

  public void flush() throws IOException {}

  public void close() throws IOException {}
}
