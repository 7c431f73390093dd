package epocuke.phone.serial;

import epocuke.phone.Mailbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.comm.UnsupportedCommOperationException;

/** An open port's settings and streams. Data passes at once, whatever the settings. */
final class PhoneSerialPort extends PortEvents {
  private static final int[] RATES = {
    50, 75, 110, 134, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200, 38400, 57600, 115200
  };
  /** By the constants for each. */
  private static final String PARITIES = "NOEMS";
  private static final String[] STOP_BITS = {null, "1", "2", "1.5"};
  private static final int ALL_FLOW_CONTROL = 0xf;
  private static final int BUFFER_SIZE = 1024;

  private final Uart uart = uart();
  private final PortInput input = new PortInput(uart);
  private final OutputStream output =
      new OutputStream() {
        public void write(int value) throws IOException {
          write(new byte[] {(byte) value}, 0, 1);
        }

        public void write(byte[] data, int offset, int length) throws IOException {
          Mailbox.checkSpan(data, offset, length);
          uart.write(data, offset, length);
        }
      };
  private int rate = 9600;
  private int dataBits = DATABITS_8;
  private int stopBits = STOPBITS_1;
  private int parity = PARITY_NONE;
  private int flowControl = FLOWCONTROL_NONE;
  private int inputBufferSize = BUFFER_SIZE;
  private int outputBufferSize = BUFFER_SIZE;
  private boolean isDtr = true;
  private boolean isRts = true;

  PhoneSerialPort(String name, String owner) {
    this.name = name;
    uart.open(name, owner);
    configure();
  }

  public InputStream getInputStream() {
    checkOpen();
    return input;
  }

  public OutputStream getOutputStream() {
    checkOpen();
    return output;
  }

  public void setSerialPortParams(int rate, int dataBits, int stopBits, int parity)
      throws UnsupportedCommOperationException {
    boolean isKnownRate = false;
    for (int known : RATES) isKnownRate |= known == rate;
    require(isKnownRate, "a rate of " + rate);
    require(dataBits >= DATABITS_5 && dataBits <= DATABITS_8, dataBits + " data bits");
    require(stopBits >= STOPBITS_1 && stopBits <= STOPBITS_1_5, "the stop bits " + stopBits);
    require(parity >= PARITY_NONE && parity <= PARITY_SPACE, "the parity " + parity);
    this.rate = rate;
    this.dataBits = dataBits;
    this.stopBits = stopBits;
    this.parity = parity;
    configure();
  }

  public int getBaudRate() {
    return rate;
  }

  public int getDataBits() {
    return dataBits;
  }

  public int getStopBits() {
    return stopBits;
  }

  public int getParity() {
    return parity;
  }

  public void setFlowControlMode(int mode) throws UnsupportedCommOperationException {
    require((mode & ~ALL_FLOW_CONTROL) == 0, "the flow control " + mode);
    flowControl = mode;
  }

  public int getFlowControlMode() {
    return flowControl;
  }

  public void sendBreak(int milliseconds) {
    checkOpen();
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
  }

  public void setDTR(boolean isRaised) {
    isDtr = isRaised;
  }

  public boolean isDTR() {
    return isDtr;
  }

  public void setRTS(boolean isRaised) {
    isRts = isRaised;
  }

  public boolean isRTS() {
    return isRts;
  }

  public void enableReceiveThreshold(int bytes) throws UnsupportedCommOperationException {
    require(bytes >= 0, "a negative threshold");
    input.threshold = bytes;
  }

  public void disableReceiveThreshold() {
    input.threshold = PortInput.NO_THRESHOLD;
  }

  public boolean isReceiveThresholdEnabled() {
    return input.threshold != PortInput.NO_THRESHOLD;
  }

  public int getReceiveThreshold() {
    return Math.max(input.threshold, 0);
  }

  public void enableReceiveTimeout(int milliseconds) throws UnsupportedCommOperationException {
    require(milliseconds >= 0, "a negative timeout");
    input.timeout = milliseconds;
  }

  public void disableReceiveTimeout() {
    input.timeout = Uart.NO_TIMEOUT;
  }

  public boolean isReceiveTimeoutEnabled() {
    return input.timeout != Uart.NO_TIMEOUT;
  }

  public int getReceiveTimeout() {
    return Math.max(input.timeout, 0);
  }

  public void enableReceiveFraming(int framingByte) {
    input.framing = framingByte & 0xff;
  }

  public void disableReceiveFraming() {
    input.framing = Uart.NO_FRAMING;
  }

  public boolean isReceiveFramingEnabled() {
    return input.framing != Uart.NO_FRAMING;
  }

  public int getReceiveFramingByte() {
    return Math.max(input.framing, 0);
  }

  public void setInputBufferSize(int size) {
    inputBufferSize = size;
  }

  public int getInputBufferSize() {
    return inputBufferSize;
  }

  public void setOutputBufferSize(int size) {
    outputBufferSize = size;
  }

  public int getOutputBufferSize() {
    return outputBufferSize;
  }

  private void configure() {
    uart.configure(rate + " " + dataBits + PARITIES.charAt(parity) + STOP_BITS[stopBits]);
  }

  private void require(boolean isSupported, String what) throws UnsupportedCommOperationException {
    checkOpen();
    if (!isSupported) throw new UnsupportedCommOperationException(name + " does not support " + what);
  }
}
