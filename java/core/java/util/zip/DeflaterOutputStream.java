package java.util.zip;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

public class DeflaterOutputStream extends FilterOutputStream {

  final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private boolean isFinished;

  public DeflaterOutputStream(OutputStream out) {
    super(Objects.requireNonNull(out));
  }

  public void write(int value) throws IOException {
    write(new byte[] { (byte) value }, 0, 1);
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    if (isFinished) throw new IOException("write beyond end of stream");
    pending.write(bytes, offset, count);
  }

  public void finish() throws IOException {
    if (!isFinished) out.write(packed());
    isFinished = true;
  }

  public void close() throws IOException {
    finish();
    out.close();
  }

  byte[] packed() throws IOException {
    return Archives.deflate(pending.toByteArray(), this instanceof GZIPOutputStream);
  }
}
