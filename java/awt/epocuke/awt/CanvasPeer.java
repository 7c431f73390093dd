package epocuke.awt;

/** A window that shows whatever the program paints on it. */
public class CanvasPeer extends HeavyPeer {
  public CanvasPeer(String kind) {
    super(kind);
  }

  public final boolean isBlank() {
    return true;
  }
}
