package javax.comm;

import java.util.EventObject;

/** Data has come or gone, or a signal has changed. */
public class SerialPortEvent extends EventObject {
  public static final int DATA_AVAILABLE = 1;
  public static final int OUTPUT_BUFFER_EMPTY = 2;
  public static final int CTS = 3;
  public static final int DSR = 4;
  public static final int RI = 5;
  public static final int CD = 6;
  public static final int OE = 7;
  public static final int PE = 8;
  public static final int FE = 9;
  public static final int BI = 10;

  public int eventType;
  private final boolean oldValue;
  private final boolean newValue;

  public SerialPortEvent(SerialPort port, int eventType, boolean oldValue, boolean newValue) {
    super(port);
    this.eventType = eventType;
    this.oldValue = oldValue;
    this.newValue = newValue;
  }

  public int getEventType() {
    return eventType;
  }

  public boolean getOldValue() {
    return oldValue;
  }

  public boolean getNewValue() {
    return newValue;
  }
}
