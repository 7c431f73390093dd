package java.awt.image;

/** Pixels that are indexes into a table of colours. */
public class IndexColorModel extends ColorModel {
  private static final int NONE = -1;

  private final int size;
  private final int[] colors;
  private int transparent = NONE;

  public IndexColorModel(int bits, int size, byte[] reds, byte[] greens, byte[] blues) {
    this(bits, size, reds, greens, blues, null);
  }

  public IndexColorModel(int bits, int size, byte[] reds, byte[] greens, byte[] blues, int transparent) {
    this(bits, size, reds, greens, blues, null);
    makeTransparent(transparent);
  }

  public IndexColorModel(int bits, int size, byte[] reds, byte[] greens, byte[] blues, byte[] alphas) {
    this(bits, size);
    for (int index = 0; index < size; index++) {
      colors[index] = argb(alphas == null ? 0xff : alphas[index], reds[index], greens[index], blues[index]);
    }
  }

  public IndexColorModel(int bits, int size, byte[] packed, int start, boolean hasAlpha) {
    this(bits, size, packed, start, hasAlpha, NONE);
  }

  public IndexColorModel(int bits, int size, byte[] packed, int start, boolean hasAlpha, int transparent) {
    this(bits, size);
    for (int index = 0, at = start; index < size; index++, at += hasAlpha ? 4 : 3) {
      colors[index] = argb(hasAlpha ? packed[at + 3] : 0xff, packed[at], packed[at + 1], packed[at + 2]);
    }
    makeTransparent(transparent);
  }

  private IndexColorModel(int bits, int size) {
    super(bits);
    this.size = size;
    colors = new int[Math.max(size, 256)];
  }

  private static int argb(int alpha, int red, int green, int blue) {
    return alpha << 24 | (red & 0xff) << 16 | (green & 0xff) << 8 | (blue & 0xff);
  }

  private void makeTransparent(int index) {
    if (index < 0 || index >= size) return;
    transparent = index;
    colors[index] &= 0xffffff;
  }

  private void copyPart(int shift, byte[] into) {
    for (int index = 0; index < size; index++) into[index] = (byte) (colors[index] >> shift);
  }

  public final int getMapSize() {
    return size;
  }

  public final int getTransparentPixel() {
    return transparent;
  }

  public final void getReds(byte[] into) {
    copyPart(16, into);
  }

  public final void getGreens(byte[] into) {
    copyPart(8, into);
  }

  public final void getBlues(byte[] into) {
    copyPart(0, into);
  }

  public final void getAlphas(byte[] into) {
    copyPart(24, into);
  }

  public final int getRed(int pixel) {
    return colors[pixel] >> 16 & 0xff;
  }

  public final int getGreen(int pixel) {
    return colors[pixel] >> 8 & 0xff;
  }

  public final int getBlue(int pixel) {
    return colors[pixel] & 0xff;
  }

  public final int getAlpha(int pixel) {
    return colors[pixel] >>> 24;
  }

  public final int getRGB(int pixel) {
    return colors[pixel];
  }
}
