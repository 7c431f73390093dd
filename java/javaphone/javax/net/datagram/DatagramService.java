package javax.net.datagram;

import epocuke.phone.Mailbox;
import java.io.IOException;

/** Sends and receives datagrams over one bearer: UDP or short messages. */
public final class DatagramService {
  private static final int USUAL_UDP = 512;
  private static final int USUAL_SMS = 160;

  private final Mailbox mailbox = new Mailbox();
  private final Address local;
  private final boolean isSms;

  private DatagramService(Address address) throws IOException {
    boolean isOwn = address.getHost().length() == 0;
    int port = isOwn ? address.getPort() : 0;
    isSms = address.getProtocol().equals(Address.SMS);
    if (isSms) mailbox.openSms(isOwn);
    else port = mailbox.openUdp(port);
    local = new Address(address.getProtocol(), "", port);
  }

  public static Address parseAddress(String text) throws AddressNotSupportedException {
    return Address.parse(text);
  }

  /** For an address of the phone's own, a service that listens there. For any other, one that can reach it. */
  public static DatagramService getService(Address address) throws IOException {
    return new DatagramService(address);
  }

  public Address getAddress() {
    return local;
  }

  public int getMaximumLength() {
    return isSms ? Mailbox.LONGEST_SMS : Mailbox.LONGEST_UDP;
  }

  /** What goes in one piece. */
  public int getNominalLength() {
    return isSms ? USUAL_SMS : USUAL_UDP;
  }

  public void send(Datagram datagram) throws IOException {
    Address to = datagram.getAddress();
    if (to == null || to.getHost().length() == 0 || !to.getProtocol().equals(local.getProtocol())) {
      throw new AddressNotSupportedException(local + " cannot send to " + to);
    }
    mailbox.send(to.getHost(), to.getPort(), datagram.getData(), datagram.getOffset(), datagram.getLength());
  }

  public void receive(Datagram datagram) throws IOException {
    receive(datagram, 0);
  }

  /** Throws `InterruptedIOException` when that many milliseconds have passed. 0 waits for ever. */
  public void receive(Datagram datagram, int timeout) throws IOException {
    if (timeout < 0) throw new IllegalArgumentException("A negative timeout");
    datagram.fill(local.getProtocol(), mailbox.receive(timeout));
  }

  public void close() {
    mailbox.close();
  }
}
