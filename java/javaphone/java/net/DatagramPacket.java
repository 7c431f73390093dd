package java.net;

import epocuke.phone.Mailbox;

/** The start of a buffer, and the host that it goes to or came from. */
public final class DatagramPacket {
  private byte[] data;
  private int length;
  private InetAddress address;
  private int port = -1;

  public DatagramPacket(byte[] data, int length) {
    this.data = data;
    setLength(length);
  }

  public DatagramPacket(byte[] data, int length, InetAddress address, int port) {
    this(data, length);
    this.address = address;
    setPort(port);
  }

  public InetAddress getAddress() {
    return address;
  }

  public int getPort() {
    return port;
  }

  public byte[] getData() {
    return data;
  }

  public int getLength() {
    return length;
  }

  public void setAddress(InetAddress address) {
    this.address = address;
  }

  public void setPort(int port) {
    this.port = Mailbox.checkedPort(port);
  }

  public void setData(byte[] data) {
    length = Math.min(length, data.length);
    this.data = data;
  }

  public void setLength(int length) {
    Mailbox.checkSpan(data, 0, length);
    this.length = length;
  }
}
