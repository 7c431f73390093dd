package java.awt.image;

/** Says which colour the value of a pixel stands for. */
public abstract class ColorModel {
  private static ColorModel argb;

  protected int pixel_bits;

  public ColorModel(int bits) {
    pixel_bits = bits;
  }

  public static ColorModel getRGBdefault() {
    if (argb == null) argb = new DirectColorModel(32, 0xff0000, 0xff00, 0xff, 0xff000000);
    return argb;
  }

  public int getPixelSize() {
    return pixel_bits;
  }

  public abstract int getRed(int pixel);

  public abstract int getGreen(int pixel);

  public abstract int getBlue(int pixel);

  public abstract int getAlpha(int pixel);

  public int getRGB(int pixel) {
    return getAlpha(pixel) << 24 | getRed(pixel) << 16 | getGreen(pixel) << 8 | getBlue(pixel);
  }
}
