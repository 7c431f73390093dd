package javax.comm;

import java.util.EventListener;

/** Hears of data and of signals on a serial port. */
public interface SerialPortEventListener extends EventListener {
  void serialEvent(SerialPortEvent event);
}
