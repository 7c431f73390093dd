package java.awt;

import java.io.Serializable;

/** A place, in pixels. */
public class Point implements Serializable {
  public int x;
  public int y;

  public Point() {}

  public Point(Point other) {
    this(other.x, other.y);
  }

  public Point(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public Point getLocation() {
    return new Point(x, y);
  }

  public void setLocation(Point other) {
    setLocation(other.x, other.y);
  }

  public void setLocation(int x, int y) {
    move(x, y);
  }

  public void move(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public void translate(int dx, int dy) {
    x += dx;
    y += dy;
  }

  public int hashCode() {
    return x ^ (y * 31);
  }

  public boolean equals(Object other) {
    return other instanceof Point && ((Point) other).x == x && ((Point) other).y == y;
  }

  public String toString() {
    return getClass().getName() + "[x=" + x + ",y=" + y + "]";
  }
}
