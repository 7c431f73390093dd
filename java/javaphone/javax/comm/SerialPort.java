package javax.comm;

import java.util.TooManyListenersException;

/** An open RS-232 port. */
public abstract class SerialPort extends CommPort {
  public static final int DATABITS_5 = 5;
  public static final int DATABITS_6 = 6;
  public static final int DATABITS_7 = 7;
  public static final int DATABITS_8 = 8;
  public static final int STOPBITS_1 = 1;
  public static final int STOPBITS_2 = 2;
  public static final int STOPBITS_1_5 = 3;
  public static final int PARITY_NONE = 0;
  public static final int PARITY_ODD = 1;
  public static final int PARITY_EVEN = 2;
  public static final int PARITY_MARK = 3;
  public static final int PARITY_SPACE = 4;
  public static final int FLOWCONTROL_NONE = 0;
  public static final int FLOWCONTROL_RTSCTS_IN = 1;
  public static final int FLOWCONTROL_RTSCTS_OUT = 2;
  public static final int FLOWCONTROL_XONXOFF_IN = 4;
  public static final int FLOWCONTROL_XONXOFF_OUT = 8;

  /** The API itself has it do nothing. */
  public void setRcvFifoTrigger(int trigger) {}

  public abstract void setSerialPortParams(int rate, int dataBits, int stopBits, int parity)
      throws UnsupportedCommOperationException;

  public abstract int getBaudRate();

  public abstract int getDataBits();

  public abstract int getStopBits();

  public abstract int getParity();

  public abstract int getFlowControlMode();

  public abstract void setFlowControlMode(int mode) throws UnsupportedCommOperationException;

  public abstract void sendBreak(int milliseconds);

  public abstract void setDTR(boolean isRaised);

  public abstract void setRTS(boolean isRaised);

  public abstract boolean isDTR();

  public abstract boolean isRTS();

  public abstract boolean isCTS();

  public abstract boolean isDSR();

  public abstract boolean isRI();

  public abstract boolean isCD();

  public abstract void addEventListener(SerialPortEventListener listener) throws TooManyListenersException;

  public abstract void removeEventListener();

  public abstract void notifyOnDataAvailable(boolean isWanted);

  public abstract void notifyOnOutputEmpty(boolean isWanted);

  public abstract void notifyOnCTS(boolean isWanted);

  public abstract void notifyOnDSR(boolean isWanted);

  public abstract void notifyOnRingIndicator(boolean isWanted);

  public abstract void notifyOnCarrierDetect(boolean isWanted);

  public abstract void notifyOnOverrunError(boolean isWanted);

  public abstract void notifyOnParityError(boolean isWanted);

  public abstract void notifyOnFramingError(boolean isWanted);

  public abstract void notifyOnBreakInterrupt(boolean isWanted);
}
