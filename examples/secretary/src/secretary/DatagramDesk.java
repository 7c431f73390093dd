package secretary;

import java.io.IOException;
import javax.net.datagram.Datagram;
import javax.net.datagram.DatagramService;

/** Answers each datagram to where it came from. The same code serves SMS and UDP. */
class DatagramDesk extends Thread {
  private final DatagramService service;
  private final Orders orders;

  DatagramDesk(String address, Orders orders) throws IOException {
    service = DatagramService.getService(DatagramService.parseAddress(address));
    this.orders = orders;
  }

  public void run() {
    Datagram order = new Datagram(new byte[service.getNominalLength()], service.getNominalLength());
    for (;;) {
      try {
        service.receive(order);
        byte[] answer = orders.answer(new String(order.getData(), 0, order.getLength())).getBytes();
        service.send(new Datagram(answer, answer.length, order.getAddress()));
      } catch (IOException failure) {
        System.out.println("Could not answer: " + failure.getMessage());
      }
    }
  }
}
