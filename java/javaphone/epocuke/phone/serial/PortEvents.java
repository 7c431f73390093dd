package epocuke.phone.serial;

import epocuke.Vm;
import java.util.TooManyListenersException;
import javax.comm.SerialPort;
import javax.comm.SerialPortEvent;
import javax.comm.SerialPortEventListener;

/** The half of an open port that has signals and a listener, with the thread that calls it. */
abstract class PortEvents extends SerialPort implements Runnable {
  private final Uart uart = new Uart();
  private SerialPortEventListener listener;
  private Thread thread;
  private int selected;
  private boolean isClosed;

  Uart uart() {
    checkOpen();
    return uart;
  }

  void checkOpen() {
    if (isClosed) throw new IllegalStateException("Port closed");
  }

  public void close() {
    if (isClosed) return;
    isClosed = true;
    uart.close();
    super.close();
  }

  public void run() {
    for (int event = uart.nextEvent(); event != Uart.CLOSED; event = uart.nextEvent()) {
      SerialPortEventListener told = listener;
      // An earlier call may have read it all, and the listener would then block.
      if (told == null || (event == SerialPortEvent.DATA_AVAILABLE && uart.available() == 0)) continue;
      try {
        told.serialEvent(new SerialPortEvent(this, Math.abs(event), event < 0, event > 0));
      } catch (RuntimeException failure) {
        Vm.reportUncaught(failure);
      }
    }
  }

  public synchronized void addEventListener(SerialPortEventListener added) throws TooManyListenersException {
    checkOpen();
    if (listener != null) throw new TooManyListenersException();
    listener = added;
    uart.selectEvents(selected);
    if (thread == null) (thread = new Thread(this, name)).start();
  }

  public synchronized void removeEventListener() {
    listener = null;
    uart.selectEvents(0);
  }

  public boolean isCTS() {
    return uart().isRaised(SerialPortEvent.CTS);
  }

  public boolean isDSR() {
    return uart().isRaised(SerialPortEvent.DSR);
  }

  public boolean isRI() {
    return uart().isRaised(SerialPortEvent.RI);
  }

  public boolean isCD() {
    return uart().isRaised(SerialPortEvent.CD);
  }

  public void notifyOnDataAvailable(boolean isWanted) {
    select(SerialPortEvent.DATA_AVAILABLE, isWanted);
  }

  public void notifyOnOutputEmpty(boolean isWanted) {
    select(SerialPortEvent.OUTPUT_BUFFER_EMPTY, isWanted);
  }

  public void notifyOnCTS(boolean isWanted) {
    select(SerialPortEvent.CTS, isWanted);
  }

  public void notifyOnDSR(boolean isWanted) {
    select(SerialPortEvent.DSR, isWanted);
  }

  public void notifyOnRingIndicator(boolean isWanted) {
    select(SerialPortEvent.RI, isWanted);
  }

  public void notifyOnCarrierDetect(boolean isWanted) {
    select(SerialPortEvent.CD, isWanted);
  }

  public void notifyOnOverrunError(boolean isWanted) {
    select(SerialPortEvent.OE, isWanted);
  }

  public void notifyOnParityError(boolean isWanted) {
    select(SerialPortEvent.PE, isWanted);
  }

  public void notifyOnFramingError(boolean isWanted) {
    select(SerialPortEvent.FE, isWanted);
  }

  public void notifyOnBreakInterrupt(boolean isWanted) {
    select(SerialPortEvent.BI, isWanted);
  }

  private synchronized void select(int event, boolean isWanted) {
    selected = isWanted ? selected | 1 << event : selected & ~(1 << event);
    uart().selectEvents(listener == null ? 0 : selected);
  }
}
