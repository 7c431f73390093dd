import java.awt.Component;
import java.awt.Dimension;

/** A light component of a given size, which a desktop JVM can make with no display. */
class Box extends Component {
  private final Dimension preferred;

  Box(int width, int height) {
    preferred = new Dimension(width, height);
  }

  public Dimension getPreferredSize() {
    return new Dimension(preferred);
  }

  public Dimension getMinimumSize() {
    return new Dimension(preferred.width / 2, preferred.height / 2);
  }
}
