package gallery;

import java.awt.*;

/** Each shape as an outline and filled, and each style of font. */
class Shapes extends Canvas {
  private static final int SIZE = 40;
  private static final Polygon STAR = new Polygon(new int[] {20, 32, 0, 40, 8}, new int[] {0, 40, 14, 14, 40}, 5);

  public void paint(Graphics g) {
    for (int shape = 0; shape < 7; shape++) {
      g.setColor(Color.getHSBColor(shape / 7f, 1, 0.8f));
      outline(shape, g.create(10 + 55 * shape, 6, SIZE + 1, SIZE + 1));
      fill(shape, g.create(10 + 55 * shape, 54, SIZE + 1, SIZE + 1));
    }
    g.copyArea(10, 54, 95, SIZE, 400, -48);
    g.setColor(Color.black);
    g.setXORMode(Color.white);
    g.fillRect(430, 20, 55, 50);
    g.setPaintMode();

    int x = 10;
    String[] styles = {"Plain", "Bold", "Italic", "Both"};
    for (int style = 0; style < styles.length; style++) {
      g.setFont(new Font("SansSerif", style, 12 + 4 * style));
      g.drawString(styles[style], x, 130);
      x += g.getFontMetrics().stringWidth(styles[style]) + 12;
    }
    g.setFont(new Font("Monospaced", Font.PLAIN, 12));
    g.drawString("Monospaced 0123456789", x, 130);
  }

  private static void outline(int shape, Graphics g) {
    switch (shape) {
      case 0: g.drawRect(0, 0, SIZE, SIZE); break;
      case 1: g.drawRoundRect(0, 0, SIZE, SIZE, 20, 20); break;
      case 2: g.drawOval(0, 0, SIZE, SIZE); break;
      case 3: g.drawArc(0, 0, SIZE, SIZE, 45, 270); break;
      case 4: g.drawPolygon(STAR); break;
      case 5: g.draw3DRect(0, 0, SIZE, SIZE, true); break;
      default: g.drawPolyline(STAR.xpoints, STAR.ypoints, 4);
    }
  }

  private static void fill(int shape, Graphics g) {
    switch (shape) {
      case 0: g.fillRect(0, 0, SIZE, SIZE); break;
      case 1: g.fillRoundRect(0, 0, SIZE, SIZE, 20, 20); break;
      case 2: g.fillOval(0, 0, SIZE, SIZE); break;
      case 3: g.fillArc(0, 0, SIZE, SIZE, 45, 270); break;
      case 4: g.fillPolygon(STAR); break;
      case 5: g.fill3DRect(0, 0, SIZE, SIZE, true); break;
      default: for (int y = 0; y <= SIZE; y += 8) g.drawLine(0, 0, SIZE, y);
    }
  }
}
