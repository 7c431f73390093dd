package java.io;

import java.util.Objects;

public class FileOutputStream extends OutputStream {

  private final FileDescriptor file;
  private final boolean appends;

  public FileOutputStream(String name) throws FileNotFoundException {
    this(name, false);
  }

  public FileOutputStream(String name, boolean append) throws FileNotFoundException {
    this(new File(name), append);
  }

  public FileOutputStream(File file) throws FileNotFoundException {
    this(file, false);
  }

  public FileOutputStream(File file, boolean append) throws FileNotFoundException {
    this.file = new FileDescriptor(file, true, !append);
    appends = append;
  }

  public FileOutputStream(FileDescriptor file) {
    this.file = Objects.requireNonNull(file);
    appends = false;
  }

  public void write(int value) throws IOException {
    send(new byte[] { (byte) value }, 0, 1);
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    send(bytes, offset, count);
  }

  public void close() throws IOException {
    file.close();
  }

  public final FileDescriptor getFD() throws IOException {
    return file;
  }

  private void send(byte[] bytes, int offset, int count) throws IOException {
    if (appends) file.seek(file.length());
    file.write(bytes, offset, count);
  }
}
