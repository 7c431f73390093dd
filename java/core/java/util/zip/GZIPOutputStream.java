package java.util.zip;

import java.io.IOException;
import java.io.OutputStream;

public class GZIPOutputStream extends DeflaterOutputStream {

  public GZIPOutputStream(OutputStream out) throws IOException {
    super(out);
  }

  public GZIPOutputStream(OutputStream out, int bufferSize) throws IOException {
    this(out);
  }
}
