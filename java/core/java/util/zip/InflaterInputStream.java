package java.util.zip;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

public class InflaterInputStream extends FilterInputStream {

  /** Null until it is first needed. */
  InputStream unpacked;

  public InflaterInputStream(InputStream in) {
    super(Objects.requireNonNull(in));
  }

  public int read() throws IOException {
    return unpacked().read();
  }

  public int read(byte[] bytes, int offset, int count) throws IOException {
    return unpacked().read(bytes, offset, count);
  }

  public long skip(long count) throws IOException {
    return unpacked().skip(count);
  }

  public int available() throws IOException {
    return Math.min(1, unpacked().available());
  }

  public boolean markSupported() {
    return false;
  }

  private InputStream unpacked() throws IOException {
    if (unpacked == null) unpacked = new ByteArrayInputStream(
      Archives.inflate(Archives.readAll(in), this instanceof GZIPInputStream)
    );
    return unpacked;
  }
}
