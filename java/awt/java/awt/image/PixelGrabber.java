package java.awt.image;

import static java.awt.image.ImageObserver.*;

import java.awt.Image;
import java.awt.Rectangle;
import java.util.Hashtable;

/** Copies a rectangle of an image into an array. */
public class PixelGrabber implements ImageConsumer {
  private static final int DONE = ALLBITS | FRAMEBITS | ERROR | ABORT;

  private final ImageProducer producer;
  private final Rectangle area;
  private int offset;
  private int scan;
  private int[] colors;
  /** In place of the colours, for as long as every pixel has come as a byte of one model. */
  private byte[] indexes;
  private ColorModel model;
  private boolean isGrabbing;
  private int status;

  public PixelGrabber(Image image, int x, int y, int width, int height, int[] into, int offset, int scan) {
    this(image.getSource(), x, y, width, height, into, offset, scan);
  }

  public PixelGrabber(ImageProducer producer, int x, int y, int width, int height, int[] into, int offset, int scan) {
    this.producer = producer;
    this.offset = offset;
    this.scan = scan;
    area = new Rectangle(x, y, width, height);
    colors = into;
    model = ColorModel.getRGBdefault();
  }

  public PixelGrabber(Image image, int x, int y, int width, int height, boolean forceRGB) {
    this(image, x, y, width, height, null, 0, 0);
    if (!forceRGB) model = null;
  }

  public synchronized void startGrabbing() {
    if (isGrabbing || (status & DONE) != 0) return;
    isGrabbing = true;
    producer.startProduction(this);
  }

  public void abortGrabbing() {
    imageComplete(IMAGEABORTED);
  }

  public boolean grabPixels() throws InterruptedException {
    return grabPixels(0);
  }

  public synchronized boolean grabPixels(long milliseconds) throws InterruptedException {
    long end = System.currentTimeMillis() + milliseconds;
    startGrabbing();
    while (isGrabbing) {
      long left = end - System.currentTimeMillis();
      if (milliseconds != 0 && left <= 0) break;
      wait(milliseconds == 0 ? 0 : left);
    }
    return (status & (ALLBITS | FRAMEBITS)) != 0;
  }

  public int getStatus() {
    return status;
  }

  public int status() {
    return status;
  }

  public int getWidth() {
    return Math.max(-1, area.width);
  }

  public int getHeight() {
    return Math.max(-1, area.height);
  }

  public Object getPixels() {
    return indexes == null ? colors : (Object) indexes;
  }

  public ColorModel getColorModel() {
    return model;
  }

  public void setDimensions(int width, int height) {
    if (area.width < 0) area.width = width - area.x;
    if (area.height < 0) area.height = height - area.y;
    status |= WIDTH | HEIGHT;
    if (area.isEmpty()) imageComplete(STATICIMAGEDONE);
  }

  public void setHints(int hints) {}

  public void setProperties(Hashtable properties) {}

  public void setColorModel(ColorModel hinted) {}

  public void setPixels(int x, int y, int width, int height, ColorModel from, byte[] pixels, int start, int step) {
    if (model == null && !area.isEmpty()) {
      model = from;
      indexes = new byte[area.width * area.height];
      scan = area.width;
    }
    copy(new Rectangle(x, y, width, height), from, pixels, start, step);
  }

  public void setPixels(int x, int y, int width, int height, ColorModel from, int[] pixels, int start, int step) {
    copy(new Rectangle(x, y, width, height), from, pixels, start, step);
  }

  private void copy(Rectangle given, ColorModel from, Object pixels, int start, int step) {
    Rectangle part = area.intersection(given);
    if (part.isEmpty()) return;
    boolean keepsIndexes = indexes != null && from == model && pixels instanceof byte[];
    if (!keepsIndexes && colors == null) changeToColors();
    for (int y = part.y; y < part.y + part.height; y++) {
      int source = start + (y - given.y) * step + part.x - given.x;
      int target = offset + (y - area.y) * scan + part.x - area.x;
      if (keepsIndexes) System.arraycopy(pixels, source, indexes, target, part.width);
      else if (from == model && pixels instanceof int[]) System.arraycopy(pixels, source, colors, target, part.width);
      else for (int x = 0; x < part.width; x++) colors[target + x] = from.getRGB(Pixels.at(pixels, source + x));
    }
    status |= SOMEBITS;
  }

  private void changeToColors() {
    colors = new int[area.width * area.height];
    scan = area.width;
    for (int at = 0; indexes != null && at < colors.length; at++) colors[at] = model.getRGB(indexes[at] & 0xff);
    indexes = null;
    model = ColorModel.getRGBdefault();
  }

  public synchronized void imageComplete(int outcome) {
    isGrabbing = false;
    if (outcome == STATICIMAGEDONE) status |= ALLBITS;
    else if (outcome == SINGLEFRAMEDONE) status |= FRAMEBITS;
    else status |= outcome == IMAGEABORTED ? ABORT : ERROR | ABORT;
    producer.removeConsumer(this);
    notifyAll();
  }
}
