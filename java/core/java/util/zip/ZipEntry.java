package java.util.zip;

/** Only the name and the contents go into an archive, or come out of one. */
public class ZipEntry {

  public static final int STORED = 0;
  public static final int DEFLATED = 8;
  private static final int UNKNOWN = -1;

  byte[] contents;
  private final String name;
  private long size = UNKNOWN;
  private long crc = UNKNOWN;
  private long time = UNKNOWN;
  private int method = UNKNOWN;

  public ZipEntry(String name) {
    this.name = name.toString();
  }

  public String getName() {
    return name;
  }

  public boolean isDirectory() {
    return name.endsWith("/");
  }

  public long getSize() {
    return size;
  }

  public void setSize(long size) {
    this.size = size;
  }

  public long getCompressedSize() {
    return UNKNOWN;
  }

  public long getCrc() {
    return crc;
  }

  public void setCrc(long crc) {
    this.crc = crc;
  }

  public long getTime() {
    return time;
  }

  public void setTime(long time) {
    this.time = time;
  }

  public int getMethod() {
    return method;
  }

  public void setMethod(int method) {
    this.method = method;
  }

  public String toString() {
    return name;
  }

  final void setContents(byte[] bytes) {
    contents = bytes;
    size = bytes.length;
    crc = Archives.crc(0, bytes, 0, bytes.length) & 0xffffffffL;
  }
}
