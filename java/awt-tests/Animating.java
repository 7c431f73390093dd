import java.awt.*;

/** Asks to be painted again each time that it is painted. */
public class Animating extends Frame {
  private int frames;

  public static void main(String[] arguments) {
    new Animating().show();
  }

  public void paint(Graphics g) {
    g.drawString("Frame " + ++frames, 20, 60);
    repaint();
  }
}
