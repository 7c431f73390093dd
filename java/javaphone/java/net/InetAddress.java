package java.net;

import epocuke.phone.Mailbox;
import java.util.StringTokenizer;

/** A host. The scenario plays them all, so any name is found, at an address that is set aside for examples. */
public final class InetAddress {
  private static final int LOOPBACK = 0x7f000001;
  /** 198.51.100.0 */
  private static final int EXAMPLE_NETWORK = 0xc6336400;
  private static final int EXAMPLE_HOSTS = 254;
  private static final int PARTS = 4;

  private final String name;
  private final int address;

  InetAddress(String name) {
    this.name = name;
    long dotted = parseDotted(name);
    if (dotted >= 0) address = (int) dotted;
    else if (name.equalsIgnoreCase("localhost")) address = LOOPBACK;
    else address = EXAMPLE_NETWORK + 1 + (name.toLowerCase().hashCode() >>> 1) % EXAMPLE_HOSTS;
  }

  public static InetAddress getByName(String host) throws UnknownHostException {
    if (host == null || host.length() == 0) return getLocalHost();
    InetAddress found = new InetAddress(host);
    if (parseDotted(host) < 0 && found.address != LOOPBACK && !Mailbox.hasCoverage()) throw new UnknownHostException(host);
    return found;
  }

  public static InetAddress[] getAllByName(String host) throws UnknownHostException {
    return new InetAddress[] {getByName(host)};
  }

  public static InetAddress getLocalHost() throws UnknownHostException {
    return new InetAddress("localhost");
  }

  public String getHostName() {
    return name;
  }

  public byte[] getAddress() {
    return new byte[] {(byte) (address >> 24), (byte) (address >> 16), (byte) (address >> 8), (byte) address};
  }

  public String getHostAddress() {
    return (address >>> 24) + "." + (address >> 16 & 0xff) + "." + (address >> 8 & 0xff) + "." + (address & 0xff);
  }

  public boolean isMulticastAddress() {
    return address >>> 28 == 0xe;
  }

  public boolean equals(Object other) {
    return other instanceof InetAddress && ((InetAddress) other).address == address;
  }

  public int hashCode() {
    return address;
  }

  public String toString() {
    return name + "/" + getHostAddress();
  }

  /** Negative for a name. */
  private static long parseDotted(String text) {
    StringTokenizer parts = new StringTokenizer(text, ".");
    if (parts.countTokens() != PARTS) return -1;
    long address = 0;
    try {
      while (parts.hasMoreTokens()) {
        int part = Integer.parseInt(parts.nextToken());
        if (part < 0 || part > 0xff) return -1;
        address = address << 8 | part;
      }
    } catch (NumberFormatException isAName) {
      return -1;
    }
    return address;
  }
}
