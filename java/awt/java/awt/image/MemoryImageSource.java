package java.awt.image;

import static java.awt.image.ImageConsumer.*;

import java.awt.Rectangle;
import java.util.Hashtable;
import java.util.Vector;

/** An image whose pixels are in an array. If it is animated, its consumers stay for more frames. */
public class MemoryImageSource implements ImageProducer {
  private final Rectangle bounds;
  private final Hashtable properties;
  private final Vector consumers = new Vector();
  private ColorModel model;
  private Object pixels;
  private int offset;
  private int scan;
  private boolean isAnimated;
  private boolean sendsWholeFrames;

  public MemoryImageSource(int width, int height, ColorModel model, byte[] pixels, int offset, int scan) {
    this(width, height, model, pixels, offset, scan, null);
  }

  public MemoryImageSource(
      int width, int height, ColorModel model, byte[] pixels, int offset, int scan, Hashtable properties) {
    this(width, height, properties);
    take(pixels, model, offset, scan);
  }

  public MemoryImageSource(int width, int height, ColorModel model, int[] pixels, int offset, int scan) {
    this(width, height, model, pixels, offset, scan, null);
  }

  public MemoryImageSource(
      int width, int height, ColorModel model, int[] pixels, int offset, int scan, Hashtable properties) {
    this(width, height, properties);
    take(pixels, model, offset, scan);
  }

  public MemoryImageSource(int width, int height, int[] pixels, int offset, int scan) {
    this(width, height, pixels, offset, scan, null);
  }

  public MemoryImageSource(int width, int height, int[] pixels, int offset, int scan, Hashtable properties) {
    this(width, height, ColorModel.getRGBdefault(), pixels, offset, scan, properties);
  }

  private MemoryImageSource(int width, int height, Hashtable properties) {
    bounds = new Rectangle(width, height);
    this.properties = properties == null ? new Hashtable() : properties;
  }

  private void take(Object newPixels, ColorModel newModel, int newOffset, int newScan) {
    pixels = newPixels;
    model = newModel;
    offset = newOffset;
    scan = newScan;
  }

  public synchronized void addConsumer(ImageConsumer consumer) {
    if (isConsumer(consumer)) return;
    consumers.addElement(consumer);
    consumer.setDimensions(bounds.width, bounds.height);
    consumer.setProperties(properties);
    consumer.setColorModel(model);
    consumer.setHints(hints());
    send(consumer, bounds);
    if (isConsumer(consumer)) consumer.imageComplete(isAnimated ? SINGLEFRAMEDONE : STATICIMAGEDONE);
    if (!isAnimated) removeConsumer(consumer);
  }

  private int hints() {
    int inOrder = TOPDOWNLEFTRIGHT | COMPLETESCANLINES;
    if (!isAnimated) return inOrder | SINGLEPASS | SINGLEFRAME;
    return sendsWholeFrames ? inOrder : RANDOMPIXELORDER;
  }

  private void send(ImageConsumer consumer, Rectangle part) {
    if (part.isEmpty() || !isConsumer(consumer)) return;
    Pixels.send(consumer, part.x, part.y, part.width, part.height, model, pixels, offset + part.y * scan + part.x, scan);
  }

  /** A copy, since a consumer may leave while it is being called. */
  private ImageConsumer[] currentConsumers() {
    ImageConsumer[] all = new ImageConsumer[consumers.size()];
    consumers.copyInto(all);
    return all;
  }

  public boolean isConsumer(ImageConsumer consumer) {
    return consumers.contains(consumer);
  }

  public void removeConsumer(ImageConsumer consumer) {
    consumers.removeElement(consumer);
  }

  public void startProduction(ImageConsumer consumer) {
    addConsumer(consumer);
  }

  /** The pixels went in that order already. */
  public void requestTopDownLeftRightResend(ImageConsumer consumer) {}

  public synchronized void setAnimated(boolean animated) {
    isAnimated = animated;
    if (animated) return;
    for (ImageConsumer consumer : currentConsumers()) consumer.imageComplete(STATICIMAGEDONE);
    consumers.removeAllElements();
  }

  public synchronized void setFullBufferUpdates(boolean wholeFrames) {
    sendsWholeFrames = wholeFrames;
    for (ImageConsumer consumer : currentConsumers()) consumer.setHints(hints());
  }

  public void newPixels() {
    newPixels(0, 0, bounds.width, bounds.height, true);
  }

  public void newPixels(int x, int y, int width, int height) {
    newPixels(x, y, width, height, true);
  }

  public synchronized void newPixels(int x, int y, int width, int height, boolean endsFrame) {
    Rectangle changed = sendsWholeFrames ? bounds : bounds.intersection(new Rectangle(x, y, width, height));
    for (ImageConsumer consumer : currentConsumers()) {
      send(consumer, changed);
      if (endsFrame && isConsumer(consumer)) consumer.imageComplete(SINGLEFRAMEDONE);
    }
  }

  public synchronized void newPixels(byte[] newPixels, ColorModel newModel, int newOffset, int newScan) {
    take(newPixels, newModel, newOffset, newScan);
    newPixels();
  }

  public synchronized void newPixels(int[] newPixels, ColorModel newModel, int newOffset, int newScan) {
    take(newPixels, newModel, newOffset, newScan);
    newPixels();
  }
}
