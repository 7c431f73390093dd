package java.awt.image;

/** Pixels that hold their red, green, blue and alpha in fields of bits. */
public class DirectColorModel extends ColorModel {
  private final int redMask;
  private final int greenMask;
  private final int blueMask;
  private final int alphaMask;

  public DirectColorModel(int bits, int redMask, int greenMask, int blueMask) {
    this(bits, redMask, greenMask, blueMask, 0);
  }

  public DirectColorModel(int bits, int redMask, int greenMask, int blueMask, int alphaMask) {
    super(bits);
    this.redMask = contiguous(redMask);
    this.greenMask = contiguous(greenMask);
    this.blueMask = contiguous(blueMask);
    this.alphaMask = contiguous(alphaMask);
  }

  private static int contiguous(int mask) {
    if (((mask + (mask & -mask)) & mask) != 0) throw new IllegalArgumentException("mask bits must be contiguous");
    return mask;
  }

  /** The field of the pixel, scaled to run from 0 to 255. */
  private static int part(int pixel, int mask) {
    if (mask == 0) return 0;
    for (; (mask & 0xf) == 0; mask >>>= 4) pixel >>>= 4;
    return mask == 0xff ? pixel & mask : (int) (((pixel & mask) & 0xffffffffL) * 255 / (mask & 0xffffffffL));
  }

  public final int getRedMask() {
    return redMask;
  }

  public final int getGreenMask() {
    return greenMask;
  }

  public final int getBlueMask() {
    return blueMask;
  }

  public final int getAlphaMask() {
    return alphaMask;
  }

  public final int getRed(int pixel) {
    return part(pixel, redMask);
  }

  public final int getGreen(int pixel) {
    return part(pixel, greenMask);
  }

  public final int getBlue(int pixel) {
    return part(pixel, blueMask);
  }

  public final int getAlpha(int pixel) {
    return alphaMask == 0 ? 255 : part(pixel, alphaMask);
  }

  public final int getRGB(int pixel) {
    return this == getRGBdefault() ? pixel : super.getRGB(pixel);
  }
}
