package javax.net.datagram;

import epocuke.phone.Mailbox;

/** Part of a buffer, and the address that it goes to or came from. */
public final class Datagram {
  private byte[] data;
  private int offset;
  private int length;
  /** The length that was last asked for, so that a short datagram does not cut the next. */
  private int room;
  private Address address;

  public Datagram(byte[] data, int length) {
    this(data, 0, length, null);
  }

  public Datagram(byte[] data, int length, Address address) {
    this(data, 0, length, address);
  }

  public Datagram(byte[] data, int offset, int length, Address address) {
    setData(data, offset, length);
    this.address = address;
  }

  public Address getAddress() {
    return address;
  }

  public void setAddress(Address address) {
    this.address = address;
  }

  public byte[] getData() {
    return data;
  }

  public int getOffset() {
    return offset;
  }

  public int getLength() {
    return length;
  }

  public void setData(byte[] data, int offset, int length) {
    Mailbox.checkSpan(data, offset, length);
    this.data = data;
    this.offset = offset;
    this.length = room = length;
  }

  public void setLength(int length) {
    setData(data, offset, length);
  }

  void fill(String protocol, String[] received) {
    length = Mailbox.copyData(received, data, offset, room);
    address = new Address(protocol, received[Mailbox.HOST], Integer.parseInt(received[Mailbox.PORT]));
  }
}
