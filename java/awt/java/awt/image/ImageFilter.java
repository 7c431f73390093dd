package java.awt.image;

import java.util.Hashtable;

/** Passes an image on unchanged. Subclasses change it on the way. */
public class ImageFilter implements ImageConsumer, Cloneable {
  protected ImageConsumer consumer;

  public ImageFilter getFilterInstance(ImageConsumer next) {
    ImageFilter instance = (ImageFilter) clone();
    instance.consumer = next;
    return instance;
  }

  public void setDimensions(int width, int height) {
    consumer.setDimensions(width, height);
  }

  public void setProperties(Hashtable properties) {
    Object earlier = properties.get("filters");
    consumer.setProperties(Pixels.withProperty(properties, "filters", (earlier == null ? "" : earlier) + toString()));
  }

  public void setColorModel(ColorModel model) {
    consumer.setColorModel(model);
  }

  public void setHints(int hints) {
    consumer.setHints(hints);
  }

  public void setPixels(int x, int y, int width, int height, ColorModel model, byte[] pixels, int offset, int scan) {
    pass(x, y, width, height, model, pixels, offset, scan);
  }

  public void setPixels(int x, int y, int width, int height, ColorModel model, int[] pixels, int offset, int scan) {
    pass(x, y, width, height, model, pixels, offset, scan);
  }

  /** The filters of this package override this, and so both forms of setPixels. */
  void pass(int x, int y, int width, int height, ColorModel model, Object pixels, int offset, int scan) {
    Pixels.send(consumer, x, y, width, height, model, pixels, offset, scan);
  }

  public void imageComplete(int status) {
    consumer.imageComplete(status);
  }

  public void resendTopDownLeftRight(ImageProducer producer) {
    producer.requestTopDownLeftRightResend(this);
  }

  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new InternalError();
    }
  }
}
