package epocuke.phone;

import java.io.IOException;
import java.net.SocketException;

/** A UDP port, or the phone's short messages, whose far end is the scenario. */
public final class Mailbox {
  /** What `receive` gives. */
  public static final int HOST = 0;
  public static final int PORT = 1;
  public static final int DATA = 2;

  public static final int LONGEST_UDP = 65507;
  public static final int LONGEST_SMS = 39015;

  /** Port 0 is any free one. Gives the port. */
  public native int openUdp(int port) throws SocketException;

  /** Only one that listens takes the messages that arrive. */
  public native void openSms(boolean listens);

  public native void close();

  public native void send(String host, int port, byte[] data, int offset, int length) throws IOException;

  /** The data has a character for each byte. A timeout of 0 is none. */
  public native String[] receive(int timeout) throws IOException;

  public static native boolean hasCoverage();

  /** What does not fit is lost. Gives the length. */
  public static int copyData(String[] received, byte[] into, int offset, int room) {
    int length = Math.min(room, received[DATA].length());
    received[DATA].getBytes(0, length, into, offset);
    return length;
  }

  public static void checkSpan(byte[] data, int offset, int length) {
    if (offset < 0 || length < 0 || length > data.length - offset) {
      throw new IllegalArgumentException("The buffer has no " + length + " bytes at " + offset);
    }
  }

  public static int checkedPort(int port) {
    if (port < 0 || port > 0xffff) throw new IllegalArgumentException("Port out of range: " + port);
    return port;
  }
}
