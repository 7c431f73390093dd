package java.awt;

import java.awt.image.*;

/** A picture that is loaded, produced or drawn off the screen. */
public abstract class Image {
  public static final Object UndefinedProperty = new Object();
  public static final int SCALE_DEFAULT = 1;
  public static final int SCALE_FAST = 2;
  public static final int SCALE_SMOOTH = 4;
  public static final int SCALE_REPLICATE = 8;
  public static final int SCALE_AREA_AVERAGING = 16;

  public abstract int getWidth(ImageObserver observer);

  public abstract int getHeight(ImageObserver observer);

  public abstract ImageProducer getSource();

  public abstract Graphics getGraphics();

  public abstract Object getProperty(String name, ImageObserver observer);

  public abstract void flush();

  public Image getScaledInstance(int width, int height, int hints) {
    boolean isSmooth = (hints & (SCALE_SMOOTH | SCALE_AREA_AVERAGING)) != 0;
    ImageFilter filter = isSmooth ? new AreaAveragingScaleFilter(width, height) : new ReplicateScaleFilter(width, height);
    return Toolkit.getDefaultToolkit().createImage(new FilteredImageSource(getSource(), filter));
  }
}
