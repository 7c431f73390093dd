import java.awt.*;
import java.awt.image.*;

/** Prints what colours, shapes, colour models and image filters work out. None of it needs a display. */
public class Values {
  public static void main(String[] arguments) throws Exception {
    for (int step = 0; step < 8; step++) {
      Color color = Color.getHSBColor(step * 0.137f, 1 - step * 0.1f, 0.3f + step * 0.1f);
      float[] hsb = Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null);
      System.out.println(color + " " + color.darker() + " " + Math.round(hsb[0] * 360) + " " + Math.round(hsb[1] * 100));
    }
    System.out.println(Color.orange.brighter() + " " + Color.decode("#1020ff"));

    Rectangle one = new Rectangle(1, 2, 10, 20);
    Rectangle other = new Rectangle(5, -3, 20, 10);
    System.out.println(one.intersection(other) + " " + one.union(other) + " " + one.contains(11, 2) + " " + one.intersects(other));
    Polygon star = new Polygon(new int[] {10, 16, 0, 20, 4}, new int[] {0, 9, 3, 3, 9}, 5);
    for (int y = 0; y < 10; y++) {
      for (int x = 0; x < 20; x++) System.out.print(star.contains(x, y) ? '#' : '.');
      System.out.println();
    }

    int[] pixels = new int[24];
    for (int at = 0; at < pixels.length; at++) pixels[at] = 0xff000000 | at * 0x0a0804;
    ImageProducer source = new MemoryImageSource(6, 4, pixels, 0, 6);
    print(source, new CropImageFilter(2, 1, 3, 2), 3, 2);
    print(source, new ReplicateScaleFilter(4, 5), 4, 5);
    print(source, new AreaAveragingScaleFilter(3, -1), 3, 2);
    byte[] levels = {0, 85, (byte) 170, (byte) 255};
    ColorModel indexed = new IndexColorModel(2, 4, levels, new byte[4], levels, 1);
    RGBImageFilter swap = new RGBImageFilter() {
      {
        canFilterIndexColorModel = true;
      }

      public int filterRGB(int x, int y, int rgb) {
        return rgb & 0xff0000ff | rgb >> 8 & 0xff00;
      }
    };
    print(new MemoryImageSource(4, 1, indexed, new byte[] {3, 2, 1, 0}, 0, 4), swap, 4, 1);
    ColorModel direct = new DirectColorModel(12, 0xf00, 0xf0, 0xf);
    print(new MemoryImageSource(2, 1, direct, new int[] {0x1f8, 0xa0c}, 0, 2), swap, 2, 1);
  }

  private static void print(ImageProducer source, ImageFilter filter, int width, int height) throws Exception {
    int[] result = new int[width * height];
    new PixelGrabber(new FilteredImageSource(source, filter), 0, 0, width, height, result, 0, width).grabPixels();
    for (int pixel : result) System.out.print(Integer.toHexString(pixel) + " ");
    System.out.println();
  }
}
