package java.awt;

import java.io.Serializable;

/** An opaque colour of 24 bits. The screen shows the top four bits of each part. */
public class Color implements Serializable {
  public static final Color white = new Color(0xffffff);
  public static final Color lightGray = new Color(0xc0c0c0);
  public static final Color gray = new Color(0x808080);
  public static final Color darkGray = new Color(0x404040);
  public static final Color black = new Color(0);
  public static final Color red = new Color(0xff0000);
  public static final Color pink = new Color(0xffafaf);
  public static final Color orange = new Color(0xffc800);
  public static final Color yellow = new Color(0xffff00);
  public static final Color green = new Color(0x00ff00);
  public static final Color magenta = new Color(0xff00ff);
  public static final Color cyan = new Color(0x00ffff);
  public static final Color blue = new Color(0x0000ff);

  private static final int OPAQUE = 0xff000000;
  private static final double SHADE = 0.7;

  private final int value;

  public Color(int red, int green, int blue) {
    this(red << 16 | green << 8 | blue);
    if (((red | green | blue) & ~0xff) != 0) {
      throw new IllegalArgumentException("Color parameter outside of expected range");
    }
  }

  public Color(int rgb) {
    value = OPAQUE | rgb;
  }

  public Color(float red, float green, float blue) {
    this((int) (red * 255), (int) (green * 255), (int) (blue * 255));
  }

  public int getRed() {
    return getRGB() >> 16 & 0xff;
  }

  public int getGreen() {
    return getRGB() >> 8 & 0xff;
  }

  public int getBlue() {
    return getRGB() & 0xff;
  }

  public int getRGB() {
    return value;
  }

  public Color brighter() {
    return new Color(brighter(getRed()), brighter(getGreen()), brighter(getBlue()));
  }

  private static int brighter(int part) {
    return Math.min((int) (part / SHADE), 255);
  }

  public Color darker() {
    return new Color((int) (getRed() * SHADE), (int) (getGreen() * SHADE), (int) (getBlue() * SHADE));
  }

  public int hashCode() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Color && ((Color) other).getRGB() == getRGB();
  }

  public String toString() {
    return getClass().getName() + "[r=" + getRed() + ",g=" + getGreen() + ",b=" + getBlue() + "]";
  }

  public static Color decode(String number) throws NumberFormatException {
    return new Color(Integer.decode(number).intValue());
  }

  public static Color getColor(String property) {
    return getColor(property, null);
  }

  public static Color getColor(String property, Color otherwise) {
    Integer rgb = Integer.getInteger(property);
    return rgb == null ? otherwise : new Color(rgb.intValue());
  }

  public static Color getColor(String property, int otherwise) {
    return getColor(property, new Color(otherwise));
  }

  public static Color getHSBColor(float hue, float saturation, float brightness) {
    return new Color(HSBtoRGB(hue, saturation, brightness));
  }

  public static int HSBtoRGB(float hue, float saturation, float brightness) {
    float sixths = (hue - (float) Math.floor(hue)) * 6;
    int sector = (int) sixths;
    float fraction = sixths - sector;
    int most = level(brightness);
    int least = level(brightness * (1 - saturation));
    int falling = level(brightness * (1 - saturation * fraction));
    int rising = level(brightness * (1 - saturation * (1 - fraction)));
    // Each part goes through the same cycle, a third of a turn after the one before.
    int[] cycle = {most, falling, least, least, rising, most};
    return OPAQUE | cycle[sector % 6] << 16 | cycle[(sector + 4) % 6] << 8 | cycle[(sector + 2) % 6];
  }

  private static int level(float fraction) {
    return (int) (fraction * 255 + 0.5f) & 0xff;
  }

  public static float[] RGBtoHSB(int red, int green, int blue, float[] into) {
    float[] result = into == null ? new float[3] : into;
    int most = Math.max(red, Math.max(green, blue));
    float range = most - Math.min(red, Math.min(green, blue));
    float sixths;
    if (range == 0) sixths = 0;
    else if (most == red) sixths = (green - blue) / range;
    else if (most == green) sixths = 2 + (blue - red) / range;
    else sixths = 4 + (red - green) / range;
    result[0] = sixths < 0 ? sixths / 6 + 1 : sixths / 6;
    result[1] = most == 0 ? 0 : range / most;
    result[2] = most / 255f;
    return result;
  }
}
