package java.awt.image;

import java.util.Hashtable;

/** Takes an image's pixels from a producer. */
public interface ImageConsumer {
  int RANDOMPIXELORDER = 1;
  int TOPDOWNLEFTRIGHT = 2;
  int COMPLETESCANLINES = 4;
  int SINGLEPASS = 8;
  int SINGLEFRAME = 16;
  int IMAGEERROR = 1;
  int SINGLEFRAMEDONE = 2;
  int STATICIMAGEDONE = 3;
  int IMAGEABORTED = 4;

  void setDimensions(int width, int height);

  void setProperties(Hashtable properties);

  void setColorModel(ColorModel model);

  void setHints(int hints);

  void setPixels(int x, int y, int width, int height, ColorModel model, byte[] pixels, int offset, int scan);

  void setPixels(int x, int y, int width, int height, ColorModel model, int[] pixels, int offset, int scan);

  void imageComplete(int status);
}
