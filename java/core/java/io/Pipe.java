package java.io;

/** Carries bytes or characters from one thread to another. */
final class Pipe {

  static final int SIZE = 1024;

  private final char[] values = new char[SIZE];
  private int first;
  private int count;
  private boolean isConnected;
  private boolean isWritingOver;
  private boolean isReadingOver;
  private Thread writer;

  synchronized void connect() throws IOException {
    if (isConnected) throw new IOException("Already connected");
    isConnected = true;
  }

  int available() {
    return count;
  }

  synchronized void put(int value) throws IOException {
    writer = Thread.currentThread();
    while (checkOpen() && count == SIZE) pause();
    if (isWritingOver) throw new IOException("Pipe closed");
    values[(first + count++) % SIZE] = (char) value;
    notifyAll();
  }

  synchronized int take() throws IOException {
    while (checkOpen() && count == 0) {
      if (isWritingOver) return -1;
      if (writer != null && !writer.isAlive()) throw new IOException("Write end dead");
      pause();
    }
    int value = values[first];
    first = (first + 1) % SIZE;
    count--;
    notifyAll();
    return value;
  }

  synchronized void endWriting() {
    isWritingOver = true;
    notifyAll();
  }

  synchronized void endReading() {
    isReadingOver = true;
    notifyAll();
  }

  static Pipe of(Pipe pipe) throws IOException {
    if (pipe == null) throw new IOException("Pipe not connected");
    return pipe;
  }

  private boolean checkOpen() throws IOException {
    if (!isConnected || isReadingOver) throw new IOException(isConnected ? "Pipe closed" : "Pipe not connected");
    return true;
  }

  /** Not for ever, since nothing tells the pipe that the writer has died. */
  private void pause() throws InterruptedIOException {
    try {
      wait(1000);
    } catch (InterruptedException interrupted) {
      throw new InterruptedIOException();
    }
  }
}
