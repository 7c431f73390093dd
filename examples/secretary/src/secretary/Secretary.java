package secretary;

/** Keeps the diary and minds the telephone. It takes orders by SMS, by UDP and over the cable, and has no window. */
public class Secretary {
  public static void main(String[] arguments) throws Exception {
    Diary diary = new Diary();
    Orders orders = new Orders(diary, new Switchboard(diary));
    new DatagramDesk("sms://", orders).start();
    new DatagramDesk("udp://:5000", orders).start();
    new CableDesk("COMM::0", orders).start();
    System.out.println("At your service");
  }
}
