package java.util.zip;

import java.io.IOException;
import java.io.InputStream;

public class GZIPInputStream extends InflaterInputStream {

  public static final int GZIP_MAGIC = 0x8b1f;

  public GZIPInputStream(InputStream in) throws IOException {
    super(in);
    available();
  }

  public GZIPInputStream(InputStream in, int bufferSize) throws IOException {
    this(in);
  }
}
