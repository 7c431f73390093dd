package java.awt.image;

/** Changes the colour of each pixel. */
public abstract class RGBImageFilter extends ImageFilter {
  protected ColorModel origmodel;
  protected ColorModel newmodel;
  protected boolean canFilterIndexColorModel;

  public abstract int filterRGB(int x, int y, int rgb);

  public void setColorModel(ColorModel model) {
    if (canFilterIndexColorModel && model instanceof IndexColorModel) {
      substituteColorModel(model, filterIndexColorModel((IndexColorModel) model));
      consumer.setColorModel(newmodel);
    } else consumer.setColorModel(ColorModel.getRGBdefault());
  }

  public void substituteColorModel(ColorModel original, ColorModel substitute) {
    origmodel = original;
    newmodel = substitute;
  }

  public IndexColorModel filterIndexColorModel(IndexColorModel model) {
    byte[] packed = new byte[4 * model.getMapSize()];
    for (int index = 0, at = 0; at < packed.length; index++) {
      int rgb = filterRGB(-1, -1, model.getRGB(index));
      packed[at++] = (byte) (rgb >> 16);
      packed[at++] = (byte) (rgb >> 8);
      packed[at++] = (byte) rgb;
      packed[at++] = (byte) (rgb >> 24);
    }
    return new IndexColorModel(model.getPixelSize(), model.getMapSize(), packed, 0, true);
  }

  public void filterRGBPixels(int x, int y, int width, int height, int[] pixels, int offset, int scan) {
    for (int row = 0; row < height; row++) {
      for (int column = 0, at = offset + row * scan; column < width; column++, at++) {
        pixels[at] = filterRGB(x + column, y + row, pixels[at]);
      }
    }
    consumer.setPixels(x, y, width, height, ColorModel.getRGBdefault(), pixels, offset, scan);
  }

  void pass(int x, int y, int width, int height, ColorModel model, Object pixels, int offset, int scan) {
    if (model == origmodel) {
      super.pass(x, y, width, height, newmodel, pixels, offset, scan);
      return;
    }
    int[] line = new int[width];
    for (int row = 0, start = offset; row < height; row++, start += scan) {
      if (model == ColorModel.getRGBdefault() && pixels instanceof int[]) System.arraycopy(pixels, start, line, 0, width);
      else for (int column = 0; column < width; column++) line[column] = model.getRGB(Pixels.at(pixels, start + column));
      filterRGBPixels(x, y + row, width, 1, line, 0, width);
    }
  }
}
