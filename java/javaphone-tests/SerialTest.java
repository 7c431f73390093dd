import java.io.IOException;
import java.util.Enumeration;
import javax.comm.CommPort;
import javax.comm.CommPortIdentifier;
import javax.comm.CommPortOwnershipListener;
import javax.comm.PortInUseException;
import javax.comm.SerialPort;
import javax.comm.SerialPortEvent;
import javax.comm.SerialPortEventListener;
import javax.comm.UnsupportedCommOperationException;

/** Does with the cable's port what its argument names. */
public class SerialTest {
  private static CommPortIdentifier identifier;
  private static SerialPort port;

  public static void main(String[] arguments) throws Exception {
    identifier = CommPortIdentifier.getPortIdentifier("COM1");
    port = (SerialPort) identifier.open("First", 0);
    if (arguments[0].equals("read")) read();
    else if (arguments[0].equals("listen")) listen();
    else share();
  }

  private static void read() throws Exception {
    port.setSerialPortParams(4800, SerialPort.DATABITS_7, SerialPort.STOPBITS_2, SerialPort.PARITY_EVEN);
    port.enableReceiveThreshold(3);
    printRead();
    port.disableReceiveThreshold();
    port.enableReceiveFraming(';');
    printRead();
    port.enableReceiveTimeout(1000);
    printRead();
    System.out.println(port.getInputStream().read());
  }

  private static void listen() throws Exception {
    port.notifyOnDataAvailable(true);
    port.notifyOnCarrierDetect(true);
    port.addEventListener(
        new SerialPortEventListener() {
          public void serialEvent(SerialPortEvent event) {
            if (event.getEventType() == SerialPortEvent.DATA_AVAILABLE) printRead();
            else System.out.println("signal " + event.getEventType() + " " + event.getNewValue() + " " + port.isCD());
          }
        });
  }

  private static void share() throws Exception {
    for (Enumeration all = CommPortIdentifier.getPortIdentifiers(); all.hasMoreElements(); ) {
      CommPortIdentifier each = (CommPortIdentifier) all.nextElement();
      System.out.println(each.getName() + " " + each.getCurrentOwner());
    }
    try {
      port.setSerialPortParams(12345, 8, 1, 0);
    } catch (UnsupportedCommOperationException refusal) {
      System.out.println(refusal.getMessage());
    }
    try {
      identifier.open("Second", 100);
    } catch (PortInUseException refusal) {
      System.out.println("owned by " + refusal.currentOwner);
    }
    identifier.addPortOwnershipListener(
        new CommPortOwnershipListener() {
          public void ownershipChange(int type) {
            if (type == PORT_OWNERSHIP_REQUESTED) port.close();
          }
        });
    CommPort second = identifier.open("Second", 100);
    System.out.println(second.getName() + " " + identifier.getCurrentOwner());
  }

  private static void printRead() {
    byte[] buffer = new byte[16];
    try {
      System.out.println("read " + new String(buffer, 0, port.getInputStream().read(buffer)));
    } catch (IOException failure) {
      System.out.println(failure);
    }
  }
}
