package java.io;

import epocuke.Encoding;

public class OutputStreamWriter extends Writer {

  private final Encoding encoding;
  private OutputStream out;

  public OutputStreamWriter(OutputStream out) {
    this(out, Encoding.standard());
  }

  public OutputStreamWriter(OutputStream out, String encoding) throws UnsupportedEncodingException {
    this(out, Encoding.named(encoding));
  }

  private OutputStreamWriter(OutputStream out, Encoding encoding) {
    super(out);
    this.out = new BufferedOutputStream(out);
    this.encoding = encoding;
  }

  public String getEncoding() {
    return out == null ? null : encoding.name;
  }

  public void write(char[] text, int offset, int count) throws IOException {
    Reader.ifOpen(out).write(encoding.encode(String.valueOf(text, offset, count)));
  }

  public void flush() throws IOException {
    Reader.ifOpen(out).flush();
  }

  public void close() throws IOException {
    try {
      if (out != null) out.close();
    } finally {
      out = null;
    }
  }
}
