package javax.net.datagram;

import java.io.IOException;

/** An address is not one that the phone or the service can reach. */
public class AddressNotSupportedException extends IOException {
  public AddressNotSupportedException() {}

  public AddressNotSupportedException(String message) {
    super(message);
  }
}
