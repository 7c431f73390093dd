package epocuke.phone.serial;

import epocuke.phone.Mailbox;
import java.io.IOException;
import java.io.InputStream;

/** What the far end has sent, and the rules for when a read returns. */
final class PortInput extends InputStream {
  static final int NO_THRESHOLD = -1;

  int threshold = NO_THRESHOLD;
  int framing = Uart.NO_FRAMING;
  int timeout = Uart.NO_TIMEOUT;
  private final Uart uart;

  PortInput(Uart uart) {
    this.uart = uart;
  }

  /** -1 after a timeout. */
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) == 1 ? one[0] & 0xff : -1;
  }

  public int read(byte[] into, int offset, int length) throws IOException {
    Mailbox.checkSpan(into, offset, length);
    int fewest = threshold != NO_THRESHOLD ? threshold : framing != Uart.NO_FRAMING ? length : 1;
    return uart.read(into, offset, length, Math.min(fewest, length), framing, timeout);
  }

  public int available() {
    return uart.available();
  }
}
