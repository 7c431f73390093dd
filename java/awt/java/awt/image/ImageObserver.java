package java.awt.image;

import java.awt.Image;

/** Hears how the loading of an image goes. */
public interface ImageObserver {
  int WIDTH = 1;
  int HEIGHT = 2;
  int PROPERTIES = 4;
  int SOMEBITS = 8;
  int FRAMEBITS = 16;
  int ALLBITS = 32;
  int ERROR = 64;
  int ABORT = 128;

  boolean imageUpdate(Image image, int flags, int x, int y, int width, int height);
}
