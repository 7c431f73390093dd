package epocuke.phone.serial;

import javax.comm.CommDriver;
import javax.comm.CommPort;
import javax.comm.CommPortIdentifier;

/** The driver of the phone's own ports. */
public final class PhoneDriver implements CommDriver {
  public static CommPort open(String name, String owner) {
    return new PhoneSerialPort(name, owner);
  }

  public void initialize() {
    for (String name : Uart.names()) CommPortIdentifier.addPortName(name, CommPortIdentifier.PORT_SERIAL, this);
  }

  public CommPort getCommPort(String name, int type) {
    return open(name, "Java");
  }
}
