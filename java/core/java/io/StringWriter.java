package java.io;

public class StringWriter extends Writer {

  private final StringBuffer buffer;

  public StringWriter() {
    this(16);
  }

  public StringWriter(int size) {
    buffer = new StringBuffer(size);
  }

  public void write(int character) {
    buffer.append((char) character);
  }

  public void write(char[] text, int offset, int count) {
    buffer.append(text, offset, count);
  }

  public void write(String text) {
    buffer.append(text);
  }

  public void write(String text, int offset, int count) {
    buffer.append(text.substring(offset, offset + count));
  }

  public StringBuffer getBuffer() {
    return buffer;
  }

  public String toString() {
    return buffer.toString();
  }

  public void flush() {}

  public void close() throws IOException {}
}
