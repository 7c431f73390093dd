package java.io;

import epocuke.Vm;

public class DataInputStream extends FilterInputStream implements DataInput {

  public DataInputStream(InputStream in) {
    super(in);
  }

  public static final String readUTF(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readUnsignedShort()];
    in.readFully(bytes);
    return decodeUTF(bytes);
  }

  public final void readFully(byte[] bytes) throws IOException {
    readFully(bytes, 0, bytes.length);
  }

  public final void readFully(byte[] bytes, int offset, int count) throws IOException {
    Vm.checkRange(bytes.length, offset, count);
    for (int done = 0; done < count;) {
      int part = in.read(bytes, offset + done, count - done);
      if (part < 0) throw new EOFException();
      done += part;
    }
  }

  public final int skipBytes(int count) throws IOException {
    int done = 0;
    for (long part = 1; done < count && part > 0; done += part) part = in.skip(count - done);
    return done;
  }

  public final boolean readBoolean() throws IOException {
    return readUnsignedByte() != 0;
  }

  public final byte readByte() throws IOException {
    return (byte) readUnsignedByte();
  }

  public final int readUnsignedByte() throws IOException {
    int value = in.read();
    if (value < 0) throw new EOFException();
    return value;
  }

  public final short readShort() throws IOException {
    return (short) readUnsignedShort();
  }

  public final int readUnsignedShort() throws IOException {
    return (readUnsignedByte() << 8) | readUnsignedByte();
  }

  public final char readChar() throws IOException {
    return (char) readUnsignedShort();
  }

  public final int readInt() throws IOException {
    return (readUnsignedShort() << 16) | readUnsignedShort();
  }

  public final long readLong() throws IOException {
    return ((long) readInt() << 32) | (readInt() & 0xffffffffL);
  }

  public final float readFloat() throws IOException {
    return Float.intBitsToFloat(readInt());
  }

  public final double readDouble() throws IOException {
    return Double.longBitsToDouble(readLong());
  }

  public final String readUTF() throws IOException {
    return readUTF(this);
  }

  public final String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int c = in.read();
    if (c < 0) return null;
    for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) line.append((char) c);
    if (c == '\r' && (c = in.read()) >= 0 && c != '\n') {
      if (!(in instanceof PushbackInputStream)) in = new PushbackInputStream(in);
      ((PushbackInputStream) in).unread(c);
    }
    return line.toString();
  }

  static native String decodeUTF(byte[] bytes) throws UTFDataFormatException;
}
