package java.util.zip;

public class CRC32 implements Checksum {

  private static final int POLYNOMIAL = 0xedb88320;

  private int inverted = -1;

  public void update(int value) {
    inverted ^= value & 0xff;
    for (int bit = 0; bit < 8; bit++) inverted = (inverted >>> 1) ^ (POLYNOMIAL & -(inverted & 1));
  }

  public void update(byte[] bytes) {
    update(bytes, 0, bytes.length);
  }

  public void update(byte[] bytes, int offset, int count) {
    inverted = ~Archives.crc(~inverted, bytes, offset, count);
  }

  public long getValue() {
    return ~inverted & 0xffffffffL;
  }

  public void reset() {
    inverted = -1;
  }
}
