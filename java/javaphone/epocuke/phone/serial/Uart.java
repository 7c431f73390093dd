package epocuke.phone.serial;

import java.io.IOException;

/** One opening of a serial port. Events and signals have the numbers of `SerialPortEvent`. */
public final class Uart {
  /** What `nextEvent` gives once the port is closed. */
  static final int CLOSED = 0;
  static final int NO_FRAMING = -1;
  static final int NO_TIMEOUT = -1;

  static native String[] names();

  /** Null if nobody has it open. */
  public static native String ownerOf(String name);

  native void open(String name, String owner);

  native void close();

  /** As `9600 8N1`. */
  native void configure(String settings);

  native boolean isRaised(int signal);

  native int available();

  /** Waits for `fewest` bytes, the framing byte or the timeout, and gives what there is then. */
  native int read(byte[] into, int offset, int length, int fewest, int framing, int timeout) throws IOException;

  native void write(byte[] data, int offset, int length) throws IOException;

  /** From now on, only events whose bit is set are queued. */
  native void selectEvents(int mask);

  /** Waits for one. It is negative for a signal that has dropped. */
  native int nextEvent();
}
