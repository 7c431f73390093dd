import java.awt.Canvas;
import java.awt.Frame;

/** Fills a frame until there is no window to be had, and then makes room for one. */
public class Crowding {

  public static void main(String[] arguments) {
    Frame frame = new Frame();
    frame.addNotify();
    int count = 0;
    try {
      for (;; count++) frame.add(new Canvas());
    } catch (OutOfMemoryError expected) {
      System.out.println(count);
    }
    frame.remove(0);
    frame.add(new Canvas());
    System.out.println("room again");
    System.exit(0);
  }
}
