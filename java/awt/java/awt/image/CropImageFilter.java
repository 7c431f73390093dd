package java.awt.image;

import java.awt.Rectangle;
import java.util.Hashtable;

/** Keeps a rectangle of an image. */
public class CropImageFilter extends ImageFilter {
  private final Rectangle kept;

  public CropImageFilter(int x, int y, int width, int height) {
    kept = new Rectangle(x, y, width, height);
  }

  public void setProperties(Hashtable properties) {
    super.setProperties(Pixels.withProperty(properties, "croprect", kept.getBounds()));
  }

  public void setDimensions(int width, int height) {
    consumer.setDimensions(kept.width, kept.height);
  }

  void pass(int x, int y, int width, int height, ColorModel model, Object pixels, int offset, int scan) {
    Rectangle part = kept.intersection(new Rectangle(x, y, width, height));
    if (part.isEmpty()) return;
    int start = offset + (part.y - y) * scan + part.x - x;
    super.pass(part.x - kept.x, part.y - kept.y, part.width, part.height, model, pixels, start, scan);
  }
}
