package gallery;

import java.awt.*;
import java.awt.event.MouseEvent;

/** A light component: it has no window, and a click lights it. */
class Lamp extends Component {
  private final String name;
  private final Label reporter;
  private boolean isLit;

  Lamp(String name, Label reporter) {
    this.name = name;
    this.reporter = reporter;
    enableEvents(AWTEvent.MOUSE_EVENT_MASK);
  }

  protected void processMouseEvent(MouseEvent event) {
    if (event.getID() == MouseEvent.MOUSE_ENTERED) reporter.setText("Over " + name);
    if (event.getID() != MouseEvent.MOUSE_CLICKED) return;
    isLit = !isLit;
    repaint();
  }

  public void paint(Graphics g) {
    g.drawString(name, 30, 15);
    g.setColor(isLit ? Color.green : Color.gray);
    g.fillOval(6, 3, 16, 16);
  }
}
