package java.awt.image;

import java.util.Hashtable;

/** Scales an image by repeating or dropping pixels. A negative length keeps the proportions. */
public class ReplicateScaleFilter extends ImageFilter {
  protected int srcWidth;
  protected int srcHeight;
  protected int destWidth;
  protected int destHeight;
  protected int[] srcrows;
  protected int[] srccols;
  protected Object outpixbuf;

  public ReplicateScaleFilter(int width, int height) {
    if (width == 0 || height == 0) throw new IllegalArgumentException("Width and height must be non-zero");
    destWidth = width;
    destHeight = height;
  }

  public void setProperties(Hashtable properties) {
    super.setProperties(Pixels.withProperty(properties, "rescale", destWidth + "x" + destHeight));
  }

  public void setDimensions(int width, int height) {
    srcWidth = width;
    srcHeight = height;
    if (destWidth < 0) destWidth = destHeight < 0 ? width : width * destHeight / height;
    if (destHeight < 0) destHeight = height * destWidth / width;
    srccols = sources(width, destWidth);
    srcrows = sources(height, destHeight);
    consumer.setDimensions(destWidth, destHeight);
  }

  /** The source pixel under the middle of each pixel of the result. */
  private static int[] sources(int from, int to) {
    int[] sources = new int[to];
    for (int index = 0; index < to; index++) sources[index] = (2 * index + 1) * from / (2 * to);
    return sources;
  }

  private static int firstFrom(int[] sources, int source) {
    int index = 0;
    while (index < sources.length && sources[index] < source) index++;
    return index;
  }

  void pass(int x, int y, int width, int height, ColorModel model, Object pixels, int offset, int scan) {
    int left = firstFrom(srccols, x);
    int count = firstFrom(srccols, x + width) - left;
    if (count == 0) return;
    outpixbuf = pixels instanceof byte[] ? new byte[count] : (Object) new int[count];
    for (int row = firstFrom(srcrows, y); row < destHeight && srcrows[row] < y + height; row++) {
      int start = offset + (srcrows[row] - y) * scan - x;
      for (int index = 0; index < count; index++) {
        int at = start + srccols[left + index];
        if (pixels instanceof byte[]) ((byte[]) outpixbuf)[index] = ((byte[]) pixels)[at];
        else ((int[]) outpixbuf)[index] = ((int[]) pixels)[at];
      }
      super.pass(left, row, count, 1, model, outpixbuf, 0, count);
    }
  }
}
