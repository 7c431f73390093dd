package java.awt;

import epocuke.awt.PhoneToolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.image.*;
import java.net.URL;
import java.util.Properties;

/** The screen, its fonts and its images. There is one toolkit, and no other can take its place. */
public abstract class Toolkit {
  private static Toolkit theToolkit;

  public static synchronized Toolkit getDefaultToolkit() {
    if (theToolkit == null) theToolkit = new PhoneToolkit();
    return theToolkit;
  }

  public static String getProperty(String key, String otherwise) {
    return otherwise;
  }

  public abstract Dimension getScreenSize();

  public abstract int getScreenResolution();

  public abstract ColorModel getColorModel();

  public abstract String[] getFontList();

  public abstract FontMetrics getFontMetrics(Font font);

  public abstract void sync();

  public abstract Image getImage(String fileName);

  public abstract Image getImage(URL url);

  public abstract boolean prepareImage(Image image, int width, int height, ImageObserver observer);

  public abstract int checkImage(Image image, int width, int height, ImageObserver observer);

  public abstract Image createImage(ImageProducer producer);

  public Image createImage(byte[] data) {
    return createImage(data, 0, data.length);
  }

  public abstract Image createImage(byte[] data, int offset, int length);

  public abstract PrintJob getPrintJob(Frame frame, String title, Properties properties);

  public abstract void beep();

  public abstract Clipboard getSystemClipboard();

  public int getMenuShortcutKeyMask() {
    return Event.CTRL_MASK;
  }

  public final EventQueue getSystemEventQueue() {
    return getSystemEventQueueImpl();
  }

  protected abstract EventQueue getSystemEventQueueImpl();
}
