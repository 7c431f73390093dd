import java.awt.*;
import java.awt.image.MemoryImageSource;
import java.awt.image.PixelGrabber;

/** Draws the shape that it is given the name of, and prints the pixels. */
public class Drawing {
  private static final int WIDTH = 9;
  private static final int HEIGHT = 6;

  public static void main(String[] arguments) throws Exception {
    Frame frame = new Frame();
    frame.addNotify();
    Image image = frame.createImage(WIDTH, HEIGHT);
    draw(arguments[0], image.getGraphics());
    int[] pixels = new int[WIDTH * HEIGHT];
    new PixelGrabber(image, 0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH).grabPixels();
    for (int at = 0; at < pixels.length; at++) {
      System.out.print((pixels[at] == -1 ? "." : "#") + (at % WIDTH == WIDTH - 1 ? "\n" : ""));
    }
  }

  private static void draw(String shape, Graphics g) {
    int[] xs = {0, 5, 0};
    int[] ys = {0, 0, 5};
    if (shape.equals("line")) g.drawLine(1, 1, 4, 4);
    if (shape.equals("fillPolygon")) g.fillPolygon(xs, ys, 3);
    if (shape.equals("oval")) g.drawOval(0, 0, 8, 4);
    if (shape.equals("arc")) g.fillArc(0, 0, 9, 5, 0, 90);
    if (shape.equals("xor")) {
      g.setXORMode(Color.white);
      g.drawPolygon(xs, ys, 3);
      g.drawRect(5, 0, 3, 3);
    }
    if (shape.equals("clip")) {
      Graphics part = g.create(2, 1, 4, 3);
      part.setClip(-5, 1, 50, 50);
      part.fillRect(-9, -9, 99, 99);
    }
    if (shape.equals("flip")) {
      int[] pixels = {0xff000000, 0, 0xff000000, 0xff000000};
      Image corner = Toolkit.getDefaultToolkit().createImage(new MemoryImageSource(2, 2, pixels, 0, 2));
      g.drawImage(corner, 8, 0, 0, 8, 0, 0, 4, 4, null);
    }
  }
}
