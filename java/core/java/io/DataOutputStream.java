package java.io;

public class DataOutputStream extends FilterOutputStream implements DataOutput {

  static final int MAX_UTF_BYTES = 0xffff;

  protected int written;

  public DataOutputStream(OutputStream out) {
    super(out);
  }

  public void write(int value) throws IOException {
    writeByte(value);
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    out.write(bytes, offset, count);
    written += count;
  }

  public final int size() {
    return written;
  }

  public final void writeBoolean(boolean value) throws IOException {
    writeByte(value ? 1 : 0);
  }

  public final void writeByte(int value) throws IOException {
    out.write(value & 0xff);
    written++;
  }

  public final void writeShort(int value) throws IOException {
    writeByte(value >> 8);
    writeByte(value);
  }

  public final void writeChar(int value) throws IOException {
    writeShort(value);
  }

  public final void writeInt(int value) throws IOException {
    writeShort(value >> 16);
    writeShort(value);
  }

  public final void writeLong(long value) throws IOException {
    writeInt((int) (value >> 32));
    writeInt((int) value);
  }

  public final void writeFloat(float value) throws IOException {
    writeInt(Float.floatToIntBits(value));
  }

  public final void writeDouble(double value) throws IOException {
    writeLong(Double.doubleToLongBits(value));
  }

  public final void writeBytes(String text) throws IOException {
    for (char c : text.toCharArray()) writeByte(c);
  }

  public final void writeChars(String text) throws IOException {
    for (char c : text.toCharArray()) writeChar(c);
  }

  public final void writeUTF(String text) throws IOException {
    byte[] bytes = encodeUTF(text);
    if (bytes.length > MAX_UTF_BYTES) throw new UTFDataFormatException(
      "encoded string too long: " + bytes.length + " bytes"
    );
    writeShort(bytes.length);
    write(bytes, 0, bytes.length);
  }

  static native byte[] encodeUTF(String text);
}
