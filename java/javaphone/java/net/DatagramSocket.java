package java.net;

import epocuke.phone.Mailbox;
import java.io.IOException;

/** A UDP port whose far end is the scenario. */
public class DatagramSocket {
  private final Mailbox mailbox = new Mailbox();
  private final int port;
  private final InetAddress localAddress;
  private int timeout;

  public DatagramSocket() throws SocketException {
    this(0);
  }

  public DatagramSocket(int port) throws SocketException {
    this(port, null);
  }

  public DatagramSocket(int port, InetAddress localAddress) throws SocketException {
    this.port = mailbox.openUdp(Mailbox.checkedPort(port));
    this.localAddress = localAddress == null ? new InetAddress("0.0.0.0") : localAddress;
  }

  public void send(DatagramPacket packet) throws IOException {
    mailbox.send(packet.getAddress().getHostName(), packet.getPort(), packet.getData(), 0, packet.getLength());
  }

  /** As in JDK 1.1, the packet's length is both the room for a datagram and then the length of what came. */
  public void receive(DatagramPacket packet) throws IOException {
    String[] received = mailbox.receive(timeout);
    packet.setLength(Mailbox.copyData(received, packet.getData(), 0, packet.getLength()));
    packet.setAddress(new InetAddress(received[Mailbox.HOST]));
    packet.setPort(Integer.parseInt(received[Mailbox.PORT]));
  }

  public InetAddress getLocalAddress() {
    return localAddress;
  }

  public int getLocalPort() {
    return port;
  }

  public void setSoTimeout(int timeout) throws SocketException {
    if (timeout < 0) throw new IllegalArgumentException("A negative timeout");
    this.timeout = timeout;
  }

  public int getSoTimeout() throws SocketException {
    return timeout;
  }

  public void close() {
    mailbox.close();
  }
}
