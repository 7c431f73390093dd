package gallery;

import java.awt.*;
import java.awt.image.*;

/** One picture from the JAR, and what can be made of it. */
class Images extends Canvas {
  private static final int SIZE = 48;
  private static final int TOP = 40;

  private final Image planet = getToolkit().getImage(getClass().getResource("planet.png"));
  private final Image[] made = {
    planet,
    filtered(new CropImageFilter(0, 0, SIZE / 2, SIZE)),
    filtered(new RGBImageFilter() {
      public int filterRGB(int x, int y, int rgb) {
        return rgb ^ 0xffffff;
      }
    }),
    planet.getScaledInstance(SIZE / 2, -1, Image.SCALE_SMOOTH),
    gradient()
  };

  Images() {
    setBackground(new Color(0xeeeeee));
  }

  private Image filtered(ImageFilter filter) {
    return createImage(new FilteredImageSource(planet.getSource(), filter));
  }

  private Image gradient() {
    int[] pixels = new int[SIZE * SIZE];
    for (int at = 0; at < pixels.length; at++) pixels[at] = 0xff000080 | at % SIZE * 5 << 16 | at / SIZE * 5 << 8;
    return createImage(new MemoryImageSource(SIZE, SIZE, pixels, 0, SIZE));
  }

  public void paint(Graphics g) {
    String[] captions = {"Loaded", "Cropped", "Filtered", "Smoothed", "Computed", "Flipped", "Buffered", "Stretched"};
    for (int index = 0; index < captions.length; index++) g.drawString(captions[index], left(index), TOP + SIZE + 20);
    for (int index = 0; index < made.length; index++) g.drawImage(made[index], left(index), TOP, this);
    g.drawImage(planet, left(5) + SIZE, TOP, left(5), TOP + SIZE, 0, 0, SIZE, SIZE, Color.black, this);
    Image buffer = createImage(SIZE, SIZE);
    buffer.getGraphics().drawImage(planet, 0, 0, this);
    buffer.getGraphics().drawString("Saturn", 8, 10);
    g.drawImage(buffer, left(6), TOP, this);
    g.drawImage(planet, left(7), TOP - 30, SIZE, SIZE + 30, this);
  }

  private static int left(int index) {
    return 10 + 66 * index;
  }
}
