package secretary;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import javax.comm.CommPortIdentifier;
import javax.comm.SerialPort;
import javax.comm.SerialPortEvent;
import javax.comm.SerialPortEventListener;

/** Answers each line that comes over the cable, and hangs up when the computer drops DSR. */
class CableDesk extends Thread implements SerialPortEventListener {
  private final SerialPort port;
  private final Orders orders;

  CableDesk(String portName, Orders orders) throws Exception {
    this.orders = orders;
    port = (SerialPort) CommPortIdentifier.getPortIdentifier(portName).open("Secretary", 1000);
    port.setSerialPortParams(19200, SerialPort.DATABITS_8, SerialPort.STOPBITS_1, SerialPort.PARITY_NONE);
    port.addEventListener(this);
    port.notifyOnDSR(true);
  }

  public void run() {
    try {
      BufferedReader lines = new BufferedReader(new InputStreamReader(port.getInputStream()));
      for (;;) {
        byte[] answer = (orders.answer(lines.readLine()) + "\r\n").getBytes();
        port.getOutputStream().write(answer);
      }
    } catch (IOException closed) {
      System.out.println("The cable is out");
    }
  }

  public void serialEvent(SerialPortEvent event) {
    if (!event.getNewValue()) port.close();
  }
}
