package javax.comm;

import epocuke.phone.serial.PhoneDriver;
import epocuke.phone.serial.Uart;
import java.io.FileDescriptor;
import java.util.Enumeration;
import java.util.Vector;

/** A port that can be opened, and who has it. */
public class CommPortIdentifier {
  public static final int PORT_SERIAL = 1;
  public static final int PORT_PARALLEL = 2;

  private static final Vector<CommPortIdentifier> ALL = new Vector<CommPortIdentifier>();

  static {
    new PhoneDriver().initialize();
  }

  private final String name;
  private final int type;
  private final CommDriver driver;
  private final Vector<CommPortOwnershipListener> listeners = new Vector<CommPortOwnershipListener>();
  private String owner;
  private CommPort port;

  private CommPortIdentifier(String name, int type, CommDriver driver) {
    this.name = name;
    this.type = type;
    this.driver = driver;
  }

  public static void addPortName(String name, int type, CommDriver driver) {
    ALL.addElement(new CommPortIdentifier(name, type, driver));
  }

  public static Enumeration getPortIdentifiers() {
    return ALL.elements();
  }

  public static CommPortIdentifier getPortIdentifier(String name) throws NoSuchPortException {
    for (int index = 0; index < ALL.size(); index++) {
      if (ALL.elementAt(index).name.equalsIgnoreCase(name)) return ALL.elementAt(index);
    }
    if ("COM1".equalsIgnoreCase(name)) return ALL.firstElement();
    throw new NoSuchPortException(name);
  }

  public static CommPortIdentifier getPortIdentifier(CommPort port) throws NoSuchPortException {
    return getPortIdentifier(port.getName());
  }

  public String getName() {
    return name;
  }

  public int getPortType() {
    return type;
  }

  /** It may be another program. */
  public String getCurrentOwner() {
    return driver instanceof PhoneDriver ? Uart.ownerOf(name) : owner;
  }

  public boolean isCurrentlyOwned() {
    return getCurrentOwner() != null;
  }

  /** Asks an owner in this program to give the port up, and waits that many milliseconds for it. */
  public synchronized CommPort open(String application, int timeout) throws PortInUseException {
    if (isCurrentlyOwned()) announce(CommPortOwnershipListener.PORT_OWNERSHIP_REQUESTED);
    try {
      if (isCurrentlyOwned() && timeout > 0) wait(timeout);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    if (isCurrentlyOwned()) throw new PortInUseException(getCurrentOwner());
    owner = String.valueOf(application);
    port = driver instanceof PhoneDriver ? PhoneDriver.open(name, owner) : driver.getCommPort(name, type);
    port.identifier = this;
    announce(CommPortOwnershipListener.PORT_OWNED);
    return port;
  }

  public CommPort open(FileDescriptor descriptor) throws UnsupportedCommOperationException {
    throw new UnsupportedCommOperationException("A port is opened by its name");
  }

  public void addPortOwnershipListener(CommPortOwnershipListener listener) {
    if (!listeners.contains(listener)) listeners.addElement(listener);
  }

  public void removePortOwnershipListener(CommPortOwnershipListener listener) {
    listeners.removeElement(listener);
  }

  synchronized void release(CommPort closed) {
    if (closed != port) return;
    port = null;
    owner = null;
    notifyAll();
    announce(CommPortOwnershipListener.PORT_UNOWNED);
  }

  private void announce(int change) {
    CommPortOwnershipListener[] told = new CommPortOwnershipListener[listeners.size()];
    listeners.copyInto(told);
    for (CommPortOwnershipListener listener : told) listener.ownershipChange(change);
  }
}
