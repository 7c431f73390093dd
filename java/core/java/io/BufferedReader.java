package java.io;

import java.util.Arrays;

public class BufferedReader extends Reader {

  private Reader in;
  private char[] buffer;
  private int position;
  private int end;
  private int mark = -1;
  private int markLimit;
  /** The last line ended in a carriage return, so a line feed now is part of that ending. */
  private boolean followsReturn;
  private boolean markFollowsReturn;

  public BufferedReader(Reader in) {
    this(in, 8192);
  }

  public BufferedReader(Reader in, int size) {
    super(in);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.in = in;
    buffer = new char[size];
  }

  public int read() throws IOException {
    synchronized (lock) {
      return hasMore() ? buffer[position++] : -1;
    }
  }

  public int read(char[] text, int offset, int count) throws IOException {
    synchronized (lock) {
      int done = 0;
      while (done < count && (done == 0 || in.ready()) && hasMore()) {
        int part = Math.min(count - done, end - position);
        System.arraycopy(buffer, position, text, offset + done, part);
        position += part;
        done += part;
      }
      return done == 0 && count > 0 ? -1 : done;
    }
  }

  public String readLine() throws IOException {
    synchronized (lock) {
      if (!hasMore()) return null;
      StringBuilder line = new StringBuilder();
      do {
        int start = position;
        while (position < end && buffer[position] != '\n' && buffer[position] != '\r') position++;
        line.append(buffer, start, position - start);
        if (position < end) {
          followsReturn = buffer[position++] == '\r';
          break;
        }
      } while (hasMore());
      return line.toString();
    }
  }

  public boolean ready() throws IOException {
    return (position < end || ifOpen(in).ready()) && (!followsReturn || hasMore());
  }

  public boolean markSupported() {
    return true;
  }

  public void mark(int limit) throws IOException {
    if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    mark = position;
    markLimit = limit;
    markFollowsReturn = followsReturn;
  }

  public void reset() throws IOException {
    if (mark < 0) throw new IOException("Stream not marked");
    position = mark;
    followsReturn = markFollowsReturn;
  }

  public void close() throws IOException {
    if (in != null) in.close();
    in = null;
    position = end;
  }

  private boolean hasMore() throws IOException {
    if (position == end && !refill()) return false;
    boolean isRestOfEnding = followsReturn && buffer[position] == '\n';
    followsReturn = false;
    return !isRestOfEnding || ++position < end || refill();
  }

  private boolean refill() throws IOException {
    if (position - mark > markLimit) mark = -1;
    int from = mark < 0 ? position : mark;
    if (from > 0 || end == buffer.length) buffer = Arrays.copyOfRange(
      buffer,
      from,
      Math.max(from + buffer.length, 2 * end - from)
    );
    end = position -= from;
    mark = Math.min(mark, 0);
    end += Math.max(0, ifOpen(in).read(buffer, end, buffer.length - end));
    return position < end;
  }
}
