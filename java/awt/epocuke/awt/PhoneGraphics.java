package epocuke.awt;

import java.awt.*;
import java.awt.image.ImageObserver;

/** Draws on a peer's window or an image. The native methods read its fields. */
final class PhoneGraphics extends Graphics implements Cloneable {
  /** Long enough that rounding the end of a radius does not turn it. */
  private static final int RADIUS_SCALE = 1024;

  /** A HeavyPeer or a PhoneImage. Null if drawing goes nowhere. */
  private final Object surface;
  private int originX;
  private int originY;
  /** In the surface's coordinates. They are replaced, never changed. No clip reaches outside the limit. */
  private Rectangle limit;
  private Rectangle clip;
  private Color color = Color.black;
  /** Null in paint mode. */
  private Color xorColor;
  private Color background = Color.white;
  private Font font = Peer.DEFAULT_FONT;

  PhoneGraphics(Object surface, int width, int height) {
    this.surface = surface;
    clip = limit = new Rectangle(Math.max(0, width), Math.max(0, height));
  }

  void takeStyleOf(Peer peer) {
    color = peer.foreground();
    background = peer.background();
    font = peer.font();
  }

  /** Moves the origin to the area, and never lets drawing outside it again. */
  void confine(int x, int y, int width, int height) {
    clipRect(x, y, width, height);
    translate(x, y);
    limit = clip;
  }

  public Graphics create() {
    try {
      return (Graphics) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new InternalError();
    }
  }

  public Graphics create(int x, int y, int width, int height) {
    PhoneGraphics part = (PhoneGraphics) create();
    part.confine(x, y, width, height);
    return part;
  }

  /** It holds nothing that needs freeing. */
  public void dispose() {}

  public void translate(int x, int y) {
    originX += x;
    originY += y;
  }

  public Color getColor() {
    return color;
  }

  public void setColor(Color newColor) {
    if (newColor != null) color = newColor;
  }

  public void setPaintMode() {
    xorColor = null;
  }

  public void setXORMode(Color other) {
    xorColor = other;
  }

  public Font getFont() {
    return font;
  }

  public void setFont(Font newFont) {
    if (newFont != null) font = newFont;
  }

  public FontMetrics getFontMetrics(Font measured) {
    return new PhoneFontMetrics(measured);
  }

  public Rectangle getClipBounds() {
    return new Rectangle(clip.x - originX, clip.y - originY, clip.width, clip.height);
  }

  public Shape getClip() {
    return getClipBounds();
  }

  public void clipRect(int x, int y, int width, int height) {
    int left = Math.max(clip.x, originX + x);
    int top = Math.max(clip.y, originY + y);
    long right = Math.min(clip.x + clip.width, (long) originX + x + width);
    long bottom = Math.min(clip.y + clip.height, (long) originY + y + height);
    clip = new Rectangle(left, top, (int) Math.max(0, right - left), (int) Math.max(0, bottom - top));
  }

  public void setClip(int x, int y, int width, int height) {
    clip = limit;
    clipRect(x, y, width, height);
  }

  public void setClip(Shape shape) {
    clip = limit;
    if (shape == null) return;
    if (!(shape instanceof Rectangle)) throw new IllegalArgumentException("setClip(Shape) only supports Rectangle objects");
    Rectangle area = (Rectangle) shape;
    clipRect(area.x, area.y, area.width, area.height);
  }

  public native void copyArea(int x, int y, int width, int height, int dx, int dy);

  public native void drawLine(int x1, int y1, int x2, int y2);

  public native void fillRect(int x, int y, int width, int height);

  public native void clearRect(int x, int y, int width, int height);

  public native void drawRoundRect(int x, int y, int width, int height, int arcWidth, int arcHeight);

  public native void fillRoundRect(int x, int y, int width, int height, int arcWidth, int arcHeight);

  public native void drawOval(int x, int y, int width, int height);

  public native void fillOval(int x, int y, int width, int height);

  public native void drawPolyline(int[] xPoints, int[] yPoints, int count);

  public native void drawPolygon(int[] xPoints, int[] yPoints, int count);

  public native void fillPolygon(int[] xPoints, int[] yPoints, int count);

  public native void drawString(String text, int x, int y);

  /** Anticlockwise between two radii, each given as an x and a y from the middle. */
  private native void sector(int x, int y, int width, int height, int[] radii, boolean isFilled);

  /** The corners are those of the target and then of the source. They may be the wrong way round, which flips it. */
  private native void blit(PhoneImage image, int[] corners, Color behind);

  public void drawArc(int x, int y, int width, int height, int startAngle, int arcAngle) {
    if (Math.abs(arcAngle) >= 360) drawOval(x, y, width, height);
    else if (arcAngle != 0) sector(x, y, width, height, radii(width, height, startAngle, arcAngle), false);
  }

  public void fillArc(int x, int y, int width, int height, int startAngle, int arcAngle) {
    if (Math.abs(arcAngle) >= 360) fillOval(x, y, width, height);
    else if (arcAngle != 0) sector(x, y, width, height, radii(width, height, startAngle, arcAngle), true);
  }

  /** Angles are stretched with the oval: 45 degrees points at the corner of its box. */
  private static int[] radii(int width, int height, int startAngle, int arcAngle) {
    int[] radii = new int[4];
    int degrees = startAngle + Math.min(0, arcAngle);
    for (int at = 0; at < radii.length; at += 2, degrees += Math.abs(arcAngle)) {
      double angle = degrees * Math.PI / 180;
      radii[at] = (int) Math.round(Math.cos(angle) * (width + 1) * RADIUS_SCALE);
      radii[at + 1] = (int) Math.round(-Math.sin(angle) * (height + 1) * RADIUS_SCALE);
    }
    return radii;
  }

  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    return drawImage(image, x, y, -1, -1, null, observer);
  }

  public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
    return drawImage(image, x, y, width, height, null, observer);
  }

  public boolean drawImage(Image image, int x, int y, Color behind, ImageObserver observer) {
    return drawImage(image, x, y, -1, -1, behind, observer);
  }

  /** A negative length keeps the proportions. */
  public boolean drawImage(Image image, int x, int y, int width, int height, Color behind, ImageObserver observer) {
    int wholeWidth = image.getWidth(observer);
    int wholeHeight = image.getHeight(observer);
    if (wholeWidth <= 0 || wholeHeight <= 0) return false;
    int right = x + (width >= 0 ? width : height < 0 ? wholeWidth : wholeWidth * height / wholeHeight);
    int bottom = y + (height >= 0 ? height : width < 0 ? wholeHeight : wholeHeight * width / wholeWidth);
    return drawImage(image, x, y, right, bottom, 0, 0, wholeWidth, wholeHeight, behind, observer);
  }

  public boolean drawImage(
      Image image, int dx1, int dy1, int dx2, int dy2, int sx1, int sy1, int sx2, int sy2, ImageObserver observer) {
    return drawImage(image, dx1, dy1, dx2, dy2, sx1, sy1, sx2, sy2, null, observer);
  }

  public boolean drawImage(
      Image image, int dx1, int dy1, int dx2, int dy2, int sx1, int sy1, int sx2, int sy2,
      Color behind, ImageObserver observer) {
    PhoneImage picture = (PhoneImage) image;
    boolean isLoaded = picture.load(observer);
    blit(picture, new int[] {dx1, dy1, dx2, dy2, sx1, sy1, sx2, sy2}, behind);
    return isLoaded;
  }
}
