package epocuke.awt;

import java.awt.*;
import java.awt.datatransfer.Clipboard;
import java.awt.image.*;
import java.io.File;
import java.net.URL;
import java.util.Hashtable;
import java.util.Properties;

/** The phone's toolkit. */
public final class PhoneToolkit extends Toolkit {
  /** By file name or URL. */
  private final Hashtable images = new Hashtable();
  private Clipboard clipboard;

  public Dimension getScreenSize() {
    return Screen.size();
  }

  public int getScreenResolution() {
    return Screen.dotsPerInch();
  }

  public ColorModel getColorModel() {
    return new DirectColorModel(12, 0xf00, 0xf0, 0xf);
  }

  public String[] getFontList() {
    return new String[] {"Dialog", "SansSerif", "Serif", "Monospaced", "Helvetica", "TimesRoman", "Courier", "DialogInput"};
  }

  public FontMetrics getFontMetrics(Font font) {
    return new PhoneFontMetrics(font);
  }

  /** Drawing is never held back. */
  public void sync() {}

  public Image getImage(String fileName) {
    return sharedImage(fileName, new File(fileName));
  }

  public Image getImage(URL url) {
    return sharedImage(url.toExternalForm(), url);
  }

  private synchronized Image sharedImage(String key, Object source) {
    if (!images.containsKey(key)) images.put(key, new PhoneImage(source));
    return (Image) images.get(key);
  }

  public boolean prepareImage(Image image, int width, int height, ImageObserver observer) {
    return ((PhoneImage) image).load(observer);
  }

  public int checkImage(Image image, int width, int height, ImageObserver observer) {
    return ((PhoneImage) image).status();
  }

  public Image createImage(ImageProducer producer) {
    return new PhoneImage(producer);
  }

  public Image createImage(byte[] data, int offset, int length) {
    byte[] copy = new byte[length];
    System.arraycopy(data, offset, copy, 0, length);
    return new PhoneImage(copy);
  }

  /** As PersonalJava has it for a device that cannot print. */
  public PrintJob getPrintJob(Frame frame, String title, Properties properties) {
    throw new UnsupportedOperationException("The phone has no printer");
  }

  public void beep() {
    Screen.recordSound("beep");
  }

  public synchronized Clipboard getSystemClipboard() {
    if (clipboard == null) clipboard = new Clipboard("System");
    return clipboard;
  }

  protected EventQueue getSystemEventQueueImpl() {
    return Events.QUEUE;
  }
}
