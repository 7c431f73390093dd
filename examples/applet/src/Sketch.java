import java.applet.Applet;
import java.awt.*;

/** An applet in the style of Java 1.0. The pointer and the arrow keys draw. */
public class Sketch extends Applet {
  private static final int STEP = 10;

  private Polygon path = new Polygon();
  private Color ink = Color.black;

  public void init() {
    setBackground(Color.white);
    if (getParameter("ink") != null) ink = Color.decode(getParameter("ink"));
  }

  public void start() {
    showStatus("Sketching in " + size().width + " by " + size().height);
  }

  public void stop() {
    System.out.println("Stopped with " + path.npoints + " points");
  }

  public boolean mouseDown(Event event, int x, int y) {
    path = new Polygon();
    return mouseDrag(event, x, y);
  }

  public boolean mouseDrag(Event event, int x, int y) {
    path.addPoint(x, y);
    showStatus("At " + x + ", " + y);
    repaint();
    return true;
  }

  public boolean keyDown(Event event, int key) {
    int dx = key == Event.LEFT ? -STEP : key == Event.RIGHT ? STEP : 0;
    int dy = key == Event.UP ? -STEP : key == Event.DOWN ? STEP : 0;
    int last = path.npoints - 1;
    return last >= 0 && dx + dy != 0 && mouseDrag(event, path.xpoints[last] + dx, path.ypoints[last] + dy);
  }

  public void paint(Graphics g) {
    g.drawImage(getImage(getCodeBase(), "planet.png"), size().width - 52, size().height - 52, this);
    g.setColor(ink);
    g.drawPolyline(path.xpoints, path.ypoints, path.npoints);
  }
}
