package epocuke.awt;

import static java.awt.image.ImageObserver.*;

import java.awt.*;
import java.awt.image.*;
import java.io.*;
import java.net.URL;
import java.util.Hashtable;
import java.util.Vector;

/** An image whose pixels the host keeps. It is loaded whole, by the first call that needs it. */
public final class PhoneImage extends Image {
  private static final int SIZED = WIDTH | HEIGHT;
  private static final int ENDED = ALLBITS | ERROR | ABORT;

  /** An ImageProducer; a File, URL or byte[] to decode; or the PhoneGraphics of an image that is drawn on. */
  private Object source;
  private final Vector observers = new Vector(0);
  private Hashtable properties;
  private boolean isStarted;
  private int status;
  private int width = -1;
  private int height = -1;

  PhoneImage(Object source) {
    this.source = source;
  }

  public static Image offScreen(Component owner, int width, int height) {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException("Width (" + width + ") and height (" + height + ") cannot be <= 0");
    }
    PhoneImage image = new PhoneImage(null);
    image.allocate(width, height, true);
    image.isStarted = true;
    image.status = SIZED | PROPERTIES | ALLBITS;
    PhoneGraphics graphics = new PhoneGraphics(image, width, height);
    graphics.takeStyleOf(Peer.of(owner));
    graphics.clearRect(0, 0, width, height);
    image.source = graphics;
    return image;
  }

  /** This and decode set the width and height. */
  private native void allocate(int newWidth, int newHeight, boolean isOpaque);

  /** Returns false if the bytes are not a picture. */
  private native boolean decode(byte[] bytes);

  private native void putColors(int x, int y, int across, int down, int[] colors, int offset, int scan);

  private native void putIndexes(int x, int y, int across, int down, byte[] indexes, int offset, int scan, int[] table);

  /** Row after row, as ARGB. */
  private native int[] colors();

  int status() {
    return status;
  }

  /** Returns whether it is whole. The observer hears of whatever is not known yet, and of each later frame. */
  boolean load(ImageObserver observer) {
    if (!isStarted) start(observer);
    if (observer != null && (status & ENDED) == 0 && !observers.contains(observer)) observers.addElement(observer);
    return (status & (ALLBITS | FRAMEBITS)) != 0 && (status & ERROR) == 0;
  }

  private synchronized void start(final ImageObserver observer) {
    if (isStarted) return;
    if (source instanceof ImageProducer) ((ImageProducer) source).startProduction(new Receiver());
    else status = decode(encoded()) ? SIZED | PROPERTIES | ALLBITS : ERROR | ABORT;
    isStarted = true;
    if (observer == null || status == 0) return;
    // Programs wait to be told even of what they could have known at once, and expect it from another thread.
    new Thread("Image Fetcher") {
      public void run() {
        int flags = status;
        boolean wantsMore = (flags & SIZED) == 0 || observer.imageUpdate(PhoneImage.this, SIZED, 0, 0, width, height);
        if (wantsMore) observer.imageUpdate(PhoneImage.this, flags, 0, 0, width, height);
      }
    }.start();
  }

  /** No bytes if the file cannot be read. */
  private byte[] encoded() {
    if (source instanceof byte[]) return (byte[]) source;
    try {
      return Streams.readAll(source instanceof URL ? ((URL) source).openStream() : new FileInputStream((File) source));
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  private void report(int flags) {
    status |= flags;
    for (int index = observers.size() - 1; index >= 0; index--) {
      ImageObserver observer = (ImageObserver) observers.elementAt(index);
      if (!observer.imageUpdate(this, flags, 0, 0, width, height)) observers.removeElement(observer);
    }
    if ((status & ENDED) != 0) observers.removeAllElements();
  }

  public int getWidth(ImageObserver observer) {
    load(observer);
    return width;
  }

  public int getHeight(ImageObserver observer) {
    load(observer);
    return height;
  }

  public Object getProperty(String name, ImageObserver observer) {
    load(observer);
    Object value = properties == null ? null : properties.get(name);
    return value != null || (status & (PROPERTIES | ALLBITS)) == 0 ? value : UndefinedProperty;
  }

  public ImageProducer getSource() {
    return source instanceof ImageProducer ? (ImageProducer) source : new Sender();
  }

  public Graphics getGraphics() {
    if (source instanceof Graphics) return ((Graphics) source).create();
    throw new IllegalAccessError("getGraphics() only valid for images created with createImage(w, h)");
  }

  public synchronized void flush() {
    if (source instanceof Graphics) return;
    isStarted = false;
    status = 0;
    width = height = -1;
  }

  /** Takes the pixels from a producer. */
  private final class Receiver implements ImageConsumer {
    private final int[] table = new int[256];
    private ColorModel tableModel;

    public void setDimensions(int newWidth, int newHeight) {
      allocate(newWidth, newHeight, false);
      report(SIZED);
    }

    public void setProperties(Hashtable newProperties) {
      properties = newProperties;
      report(PROPERTIES);
    }

    public void setColorModel(ColorModel model) {}

    public void setHints(int hints) {}

    public void setPixels(int x, int y, int across, int down, ColorModel model, byte[] pixels, int offset, int scan) {
      if (model != tableModel) for (int index = 0; index < table.length; index++) table[index] = model.getRGB(index);
      tableModel = model;
      putIndexes(x, y, across, down, pixels, offset, scan, table);
      status |= SOMEBITS;
    }

    public void setPixels(int x, int y, int across, int down, ColorModel model, int[] pixels, int offset, int scan) {
      status |= SOMEBITS;
      if (model == ColorModel.getRGBdefault()) {
        putColors(x, y, across, down, pixels, offset, scan);
        return;
      }
      int[] line = new int[across];
      for (int row = 0; row < down; row++) {
        for (int column = 0; column < across; column++) line[column] = model.getRGB(pixels[offset + row * scan + column]);
        putColors(x, y + row, across, 1, line, 0, across);
      }
    }

    public void imageComplete(int outcome) {
      if (outcome != SINGLEFRAMEDONE) ((ImageProducer) source).removeConsumer(this);
      if (outcome == SINGLEFRAMEDONE) report(FRAMEBITS);
      else if (outcome == STATICIMAGEDONE) report(SIZED | ALLBITS);
      else report(outcome == IMAGEABORTED ? ABORT : ERROR | ABORT);
    }
  }

  /** Gives the pixels to a consumer, all before it returns, so that it never has one waiting. */
  private final class Sender implements ImageProducer {
    public void addConsumer(ImageConsumer consumer) {
      if (load(null)) new MemoryImageSource(width, height, colors(), 0, width).startProduction(consumer);
      else consumer.imageComplete(ImageConsumer.IMAGEERROR);
    }

    public void startProduction(ImageConsumer consumer) {
      addConsumer(consumer);
    }

    public boolean isConsumer(ImageConsumer consumer) {
      return false;
    }

    public void removeConsumer(ImageConsumer consumer) {}

    public void requestTopDownLeftRightResend(ImageConsumer consumer) {}
  }
}
