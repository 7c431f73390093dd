package java.awt;

import epocuke.awt.CanvasPeer;

/** A plain container, laid out in a flow unless it is told otherwise. */
public class Panel extends Container {
  public Panel() {
    this(new FlowLayout());
  }

  public Panel(LayoutManager layout) {
    super(new CanvasPeer("panel"));
    setLayout(layout);
  }
}
