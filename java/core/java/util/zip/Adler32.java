package java.util.zip;

public class Adler32 implements Checksum {

  private static final int MODULUS = 65521;

  private int sum = 1;
  private int sumOfSums;

  public void update(int value) {
    sum = (sum + (value & 0xff)) % MODULUS;
    sumOfSums = (sumOfSums + sum) % MODULUS;
  }

  public void update(byte[] bytes) {
    update(bytes, 0, bytes.length);
  }

  public void update(byte[] bytes, int offset, int count) {
    for (int index = offset; index < offset + count; index++) update(bytes[index]);
  }

  public long getValue() {
    return ((long) sumOfSums << 16) | sum;
  }

  public void reset() {
    sum = 1;
    sumOfSums = 0;
  }
}
