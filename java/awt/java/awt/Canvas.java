package java.awt;

import epocuke.awt.CanvasPeer;

/** A blank area for a subclass to paint. */
public class Canvas extends Component {
  public Canvas() {
    super(new CanvasPeer("canvas"));
  }

  public void paint(Graphics graphics) {
    graphics.clearRect(0, 0, peer.width, peer.height);
  }
}
