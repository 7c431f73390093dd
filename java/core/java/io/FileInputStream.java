package java.io;

import java.util.Objects;

public class FileInputStream extends InputStream {

  private final FileDescriptor file;
  private final byte[] one = new byte[1];

  public FileInputStream(String name) throws FileNotFoundException {
    this(new File(name));
  }

  public FileInputStream(File file) throws FileNotFoundException {
    this(new FileDescriptor(file, false, false));
  }

  public FileInputStream(FileDescriptor file) {
    this.file = Objects.requireNonNull(file);
  }

  public int read() throws IOException {
    return file.read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  public int read(byte[] bytes, int offset, int count) throws IOException {
    return file.read(bytes, offset, count);
  }

  public long skip(long count) throws IOException {
    file.seek(file.position() + count);
    return count;
  }

  public int available() throws IOException {
    return (int) Math.max(0, file.length() - file.position());
  }

  public void close() throws IOException {
    file.close();
  }

  public final FileDescriptor getFD() throws IOException {
    return file;
  }
}
