import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;

/** Asks a host through java.net, and prints its answer and then each way of failing. */
public class UdpTest {
  public static void main(String[] arguments) throws IOException {
    DatagramSocket socket = new DatagramSocket();
    DatagramPacket answer = new DatagramPacket(new byte[4], 4);
    try {
      InetAddress host = InetAddress.getByName(arguments[0]);
      socket.send(new DatagramPacket("time?".getBytes(), 5, host, 37));
      socket.receive(answer);
      System.out.println(new String(answer.getData()) + " " + answer.getAddress().equals(host) + " " + answer.getPort());
    } catch (IOException failure) {
      System.out.println(failure);
      return;
    }
    socket.setSoTimeout(2000);
    for (int attempt = 0; attempt < 3; attempt++) {
      try {
        if (attempt == 0) new DatagramSocket(socket.getLocalPort());
        if (attempt == 2) socket.close();
        socket.receive(answer);
      } catch (IOException failure) {
        System.out.println(failure);
      }
    }
  }
}
