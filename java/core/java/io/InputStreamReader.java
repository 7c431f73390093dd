package java.io;

import epocuke.Encoding;

public class InputStreamReader extends Reader {

  private final Encoding encoding;
  private final byte[] bytes = new byte[8192];
  private InputStream in;
  private String decoded = "";
  private int position;

  public InputStreamReader(InputStream in) {
    this(in, Encoding.standard());
  }

  public InputStreamReader(InputStream in, String encoding) throws UnsupportedEncodingException {
    this(in, Encoding.named(encoding));
  }

  private InputStreamReader(InputStream in, Encoding encoding) {
    super(in);
    this.in = in;
    this.encoding = encoding;
  }

  public String getEncoding() {
    return in == null ? null : encoding.name;
  }

  public int read(char[] text, int offset, int count) throws IOException {
    synchronized (lock) {
      while (position == decoded.length() && count > 0) {
        int done = ifOpen(in).read(bytes, 0, bytes.length);
        decoded = encoding.decode(bytes, 0, Math.max(done, 0), done < 0);
        position = 0;
        if (done < 0 && decoded.isEmpty()) return -1;
      }
      int done = Math.min(count, decoded.length() - position);
      decoded.getChars(position, position + done, text, offset);
      position += done;
      return done;
    }
  }

  public boolean ready() throws IOException {
    return position < decoded.length() || ifOpen(in).available() > 0;
  }

  public void close() throws IOException {
    if (in != null) in.close();
    in = null;
    position = decoded.length();
  }
}
