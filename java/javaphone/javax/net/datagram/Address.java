package javax.net.datagram;

import epocuke.phone.Mailbox;

/** Where a datagram goes or came from: `udp://host:port` or `sms://number`. With no host or number, the phone itself. */
public final class Address {
  static final String UDP = "udp";
  static final String SMS = "sms";

  private static final String SEPARATOR = "://";

  private final String protocol;
  private final String host;
  private final int port;

  Address(String protocol, String host, int port) {
    this.protocol = protocol;
    this.host = host;
    this.port = port;
  }

  static Address parse(String text) throws AddressNotSupportedException {
    int separator = text.indexOf(SEPARATOR);
    String protocol = text.substring(0, Math.max(separator, 0)).toLowerCase();
    if (!protocol.equals(UDP) && !protocol.equals(SMS)) {
      throw new AddressNotSupportedException(text + " begins with neither udp:// nor sms://");
    }
    String rest = text.substring(separator + SEPARATOR.length());
    int colon = rest.indexOf(':');
    if (colon < 0) return new Address(protocol, rest, 0);
    try {
      int port = Mailbox.checkedPort(Integer.parseInt(rest.substring(colon + 1)));
      return new Address(protocol, rest.substring(0, colon), port);
    } catch (IllegalArgumentException notAPort) {
      throw new AddressNotSupportedException(text + " does not end with a port");
    }
  }

  public String getProtocol() {
    return protocol;
  }

  /** The host or the telephone number. */
  public String getHost() {
    return host;
  }

  /** 0 if it has none. */
  public int getPort() {
    return port;
  }

  public boolean equals(Object other) {
    return other instanceof Address && toString().equalsIgnoreCase(other.toString());
  }

  public int hashCode() {
    return toString().toLowerCase().hashCode();
  }

  public String toString() {
    return protocol + SEPARATOR + host + (port == 0 ? "" : ":" + port);
  }
}
