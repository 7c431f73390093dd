package java.io;

public class RandomAccessFile implements DataInput, DataOutput, Closeable {

  private final FileDescriptor file;
  private final DataInputStream input;
  private final DataOutputStream output;

  public RandomAccessFile(String name, String mode) throws FileNotFoundException {
    this(new File(name), mode);
  }

  public RandomAccessFile(File path, String mode) throws FileNotFoundException {
    if (!mode.equals("r") && !mode.equals("rw")) throw new IllegalArgumentException("Illegal mode \"" + mode + "\"");
    file = new FileDescriptor(path, mode.equals("rw"), false);
    input = new DataInputStream(new FileInputStream(file));
    output = new DataOutputStream(new FileOutputStream(file));
  }

  public final FileDescriptor getFD() throws IOException {
    return file;
  }

  public long getFilePointer() throws IOException {
    return file.position();
  }

  public void seek(long position) throws IOException {
    file.seek(position);
  }

  public long length() throws IOException {
    return file.length();
  }

  public void setLength(long length) throws IOException {
    file.setLength(length);
  }

  public void close() throws IOException {
    file.close();
  }

  public int read() throws IOException {
    return input.read();
  }

  public int read(byte[] bytes) throws IOException {
    return input.read(bytes);
  }

  public int read(byte[] bytes, int offset, int count) throws IOException {
    return input.read(bytes, offset, count);
  }

  public void write(int value) throws IOException {
    output.write(value);
  }

  public void write(byte[] bytes) throws IOException {
    output.write(bytes);
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    output.write(bytes, offset, count);
  }

  public String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int c = read();
    if (c < 0) return null;
    for (; c >= 0 && c != '\n' && c != '\r'; c = read()) line.append((char) c);
    long end = getFilePointer();
    if (c == '\r' && read() != '\n') seek(end);
    return line.toString();
  }

  public int skipBytes(int count) throws IOException {
    return (int) input.skip(Math.max(0, Math.min(count, length() - getFilePointer())));
  }

  public boolean readBoolean() throws IOException {
    return input.readBoolean();
  }

  public byte readByte() throws IOException {
    return input.readByte();
  }

  public int readUnsignedByte() throws IOException {
    return input.readUnsignedByte();
  }

  public short readShort() throws IOException {
    return input.readShort();
  }

  public int readUnsignedShort() throws IOException {
    return input.readUnsignedShort();
  }

  public char readChar() throws IOException {
    return input.readChar();
  }

  public int readInt() throws IOException {
    return input.readInt();
  }

  public long readLong() throws IOException {
    return input.readLong();
  }

  public float readFloat() throws IOException {
    return input.readFloat();
  }

  public double readDouble() throws IOException {
    return input.readDouble();
  }

  public String readUTF() throws IOException {
    return input.readUTF();
  }

  public void readFully(byte[] bytes) throws IOException {
    input.readFully(bytes);
  }

  public void readFully(byte[] bytes, int offset, int count) throws IOException {
    input.readFully(bytes, offset, count);
  }

  public void writeBoolean(boolean value) throws IOException {
    output.writeBoolean(value);
  }

  public void writeByte(int value) throws IOException {
    output.writeByte(value);
  }

  public void writeShort(int value) throws IOException {
    output.writeShort(value);
  }

  public void writeChar(int value) throws IOException {
    output.writeChar(value);
  }

  public void writeInt(int value) throws IOException {
    output.writeInt(value);
  }

  public void writeLong(long value) throws IOException {
    output.writeLong(value);
  }

  public void writeFloat(float value) throws IOException {
    output.writeFloat(value);
  }

  public void writeDouble(double value) throws IOException {
    output.writeDouble(value);
  }

  public void writeBytes(String value) throws IOException {
    output.writeBytes(value);
  }

  public void writeChars(String value) throws IOException {
    output.writeChars(value);
  }

  public void writeUTF(String value) throws IOException {
    output.writeUTF(value);
  }
}
