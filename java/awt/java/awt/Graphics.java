package java.awt;

import java.awt.image.ImageObserver;

/** Draws on a component or an image. */
public abstract class Graphics {
  protected Graphics() {}

  public abstract Graphics create();

  public Graphics create(int x, int y, int width, int height) {
    Graphics part = create();
    part.translate(x, y);
    part.clipRect(0, 0, width, height);
    return part;
  }

  public abstract void translate(int x, int y);

  public abstract Color getColor();

  public abstract void setColor(Color color);

  public abstract void setPaintMode();

  public abstract void setXORMode(Color other);

  public abstract Font getFont();

  public abstract void setFont(Font font);

  public FontMetrics getFontMetrics() {
    return getFontMetrics(getFont());
  }

  public abstract FontMetrics getFontMetrics(Font font);

  public abstract Rectangle getClipBounds();

  public Rectangle getClipRect() {
    return getClipBounds();
  }

  public abstract void clipRect(int x, int y, int width, int height);

  public abstract void setClip(int x, int y, int width, int height);

  public abstract Shape getClip();

  public abstract void setClip(Shape clip);

  public abstract void copyArea(int x, int y, int width, int height, int dx, int dy);

  public abstract void drawLine(int x1, int y1, int x2, int y2);

  public abstract void fillRect(int x, int y, int width, int height);

  /** Draws no pixel twice, which matters in XOR mode. */
  public void drawRect(int x, int y, int width, int height) {
    if (width < 0 || height < 0) return;
    fillRect(x, y, width + 1, 1);
    fillRect(x, y + 1, 1, height - 1);
    if (width > 0) fillRect(x + width, y + 1, 1, height - 1);
    if (height > 0) fillRect(x, y + height, width + 1, 1);
  }

  public abstract void clearRect(int x, int y, int width, int height);

  public abstract void drawRoundRect(int x, int y, int width, int height, int arcWidth, int arcHeight);

  public abstract void fillRoundRect(int x, int y, int width, int height, int arcWidth, int arcHeight);

  public void draw3DRect(int x, int y, int width, int height, boolean raised) {
    Color color = getColor();
    setColor(raised ? color.brighter() : color.darker());
    fillRect(x, y, 1, height + 1);
    fillRect(x + 1, y, width - 1, 1);
    setColor(raised ? color.darker() : color.brighter());
    fillRect(x + 1, y + height, width, 1);
    fillRect(x + width, y, 1, height);
    setColor(color);
  }

  public void fill3DRect(int x, int y, int width, int height, boolean raised) {
    Color color = getColor();
    if (!raised) setColor(color.darker());
    fillRect(x + 1, y + 1, width - 2, height - 2);
    setColor(color);
    draw3DRect(x, y, width - 1, height - 1, raised);
  }

  public abstract void drawOval(int x, int y, int width, int height);

  public abstract void fillOval(int x, int y, int width, int height);

  public abstract void drawArc(int x, int y, int width, int height, int startAngle, int arcAngle);

  public abstract void fillArc(int x, int y, int width, int height, int startAngle, int arcAngle);

  public abstract void drawPolyline(int[] xPoints, int[] yPoints, int count);

  public abstract void drawPolygon(int[] xPoints, int[] yPoints, int count);

  public void drawPolygon(Polygon polygon) {
    drawPolygon(polygon.xpoints, polygon.ypoints, polygon.npoints);
  }

  public abstract void fillPolygon(int[] xPoints, int[] yPoints, int count);

  public void fillPolygon(Polygon polygon) {
    fillPolygon(polygon.xpoints, polygon.ypoints, polygon.npoints);
  }

  public abstract void drawString(String text, int x, int y);

  public void drawChars(char[] data, int offset, int length, int x, int y) {
    drawString(new String(data, offset, length), x, y);
  }

  public void drawBytes(byte[] data, int offset, int length, int x, int y) {
    drawString(new String(data, 0, offset, length), x, y);
  }

  public abstract boolean drawImage(Image image, int x, int y, ImageObserver observer);

  public abstract boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer);

  public abstract boolean drawImage(Image image, int x, int y, Color background, ImageObserver observer);

  public abstract boolean drawImage(
      Image image, int x, int y, int width, int height, Color background, ImageObserver observer);

  public abstract boolean drawImage(
      Image image, int dx1, int dy1, int dx2, int dy2, int sx1, int sy1, int sx2, int sy2, ImageObserver observer);

  public abstract boolean drawImage(
      Image image, int dx1, int dy1, int dx2, int dy2, int sx1, int sy1, int sx2, int sy2,
      Color background, ImageObserver observer);

  public abstract void dispose();

  public void finalize() {
    dispose();
  }

  public String toString() {
    return getClass().getName() + "[font=" + getFont() + ",color=" + getColor() + "]";
  }
}
