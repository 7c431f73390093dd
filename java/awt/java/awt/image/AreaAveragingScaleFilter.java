package java.awt.image;

/** Scales an image smoothly: each pixel is the mean of the area that it covers. */
public class AreaAveragingScaleFilter extends ReplicateScaleFilter {
  private int[] source;

  public AreaAveragingScaleFilter(int width, int height) {
    super(width, height);
  }

  public void setDimensions(int width, int height) {
    source = new int[width * height];
    super.setDimensions(width, height);
  }

  public void setColorModel(ColorModel model) {
    consumer.setColorModel(ColorModel.getRGBdefault());
  }

  void pass(int x, int y, int width, int height, ColorModel model, Object pixels, int offset, int scan) {
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        source[(y + row) * srcWidth + x + column] = model.getRGB(Pixels.at(pixels, offset + row * scan + column));
      }
    }
  }

  public void imageComplete(int status) {
    if (source != null && (status == STATICIMAGEDONE || status == SINGLEFRAMEDONE)) {
      int[] line = new int[destWidth];
      for (int y = 0; y < destHeight; y++) {
        for (int x = 0; x < destWidth; x++) line[x] = meanAt(x, y);
        consumer.setPixels(0, y, destWidth, 1, ColorModel.getRGBdefault(), line, 0, destWidth);
      }
    }
    super.imageComplete(status);
  }

  /** How much of a source pixel lies under one of the result, where the whole length is from × to. */
  private static int overlap(int sourceIndex, int index, int from, int to) {
    return Math.min((sourceIndex + 1) * to, (index + 1) * from) - Math.max(sourceIndex * to, index * from);
  }

  private int meanAt(int x, int y) {
    float[] sums = new float[4];
    for (int row = y * srcHeight / destHeight; row * destHeight < (y + 1) * srcHeight; row++) {
      float tall = overlap(row, y, srcHeight, destHeight);
      for (int column = x * srcWidth / destWidth; column * destWidth < (x + 1) * srcWidth; column++) {
        float area = tall * overlap(column, x, srcWidth, destWidth);
        int pixel = source[row * srcWidth + column];
        for (int part = 0; part < sums.length; part++) sums[part] += area * (pixel >>> 8 * part & 0xff);
      }
    }
    int mean = 0;
    for (int part = 0; part < sums.length; part++) mean |= Math.round(sums[part] / source.length) << 8 * part;
    return mean;
  }
}
