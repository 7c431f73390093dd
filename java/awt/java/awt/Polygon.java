package java.awt;

import java.io.Serializable;

/** A closed run of straight lines. */
public class Polygon implements Shape, Serializable {
  public int npoints;
  public int[] xpoints = new int[4];
  public int[] ypoints = new int[4];
  protected Rectangle bounds;

  public Polygon() {}

  public Polygon(int[] xpoints, int[] ypoints, int npoints) {
    this.npoints = npoints;
    this.xpoints = copyOf(xpoints, npoints);
    this.ypoints = copyOf(ypoints, npoints);
  }

  private int[] copyOf(int[] values, int length) {
    int[] copy = new int[length];
    System.arraycopy(values, 0, copy, 0, npoints);
    return copy;
  }

  public void translate(int dx, int dy) {
    for (int index = 0; index < npoints; index++) {
      xpoints[index] += dx;
      ypoints[index] += dy;
    }
    bounds = null;
  }

  public void addPoint(int x, int y) {
    if (npoints == xpoints.length) {
      xpoints = copyOf(xpoints, 2 * npoints + 1);
      ypoints = copyOf(ypoints, 2 * npoints + 1);
    }
    xpoints[npoints] = x;
    ypoints[npoints++] = y;
    bounds = null;
  }

  public Rectangle getBounds() {
    return getBoundingBox();
  }

  public Rectangle getBoundingBox() {
    bounds = npoints == 0 ? new Rectangle() : new Rectangle(xpoints[0], ypoints[0], 0, 0);
    for (int index = 1; index < npoints; index++) bounds.add(xpoints[index], ypoints[index]);
    return bounds;
  }

  public boolean contains(Point point) {
    return contains(point.x, point.y);
  }

  public boolean contains(int x, int y) {
    return inside(x, y);
  }

  /** By the even-odd rule: counts the edges to the right of the point. */
  public boolean inside(int x, int y) {
    boolean isInside = false;
    for (int to = 0, from = npoints - 1; to < npoints; from = to++) {
      if ((ypoints[from] > y) == (ypoints[to] > y)) continue;
      double along = (double) (y - ypoints[from]) / (ypoints[to] - ypoints[from]);
      if (x < xpoints[from] + along * (xpoints[to] - xpoints[from])) isInside = !isInside;
    }
    return isInside;
  }
}
