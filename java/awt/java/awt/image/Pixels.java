package java.awt.image;

import java.util.Hashtable;

/** Lets one piece of code serve for pixels that come as bytes and as ints. */
final class Pixels {
  private Pixels() {}

  static int at(Object pixels, int index) {
    return pixels instanceof byte[] ? ((byte[]) pixels)[index] & 0xff : ((int[]) pixels)[index];
  }

  static void send(
      ImageConsumer to, int x, int y, int width, int height, ColorModel model, Object pixels, int offset, int scan) {
    if (pixels instanceof byte[]) to.setPixels(x, y, width, height, model, (byte[]) pixels, offset, scan);
    else to.setPixels(x, y, width, height, model, (int[]) pixels, offset, scan);
  }

  static Hashtable withProperty(Hashtable properties, String name, Object value) {
    Hashtable copy = (Hashtable) properties.clone();
    copy.put(name, value);
    return copy;
  }
}
