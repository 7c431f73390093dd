package java.awt;

import java.io.Serializable;

/** An area, from its top left corner. */
public class Rectangle implements Shape, Serializable {
  public int x;
  public int y;
  public int width;
  public int height;

  public Rectangle() {}

  public Rectangle(Rectangle other) {
    this(other.x, other.y, other.width, other.height);
  }

  public Rectangle(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  public Rectangle(int width, int height) {
    this(0, 0, width, height);
  }

  public Rectangle(Point corner, Dimension size) {
    this(corner.x, corner.y, size.width, size.height);
  }

  public Rectangle(Point corner) {
    this(corner.x, corner.y, 0, 0);
  }

  public Rectangle(Dimension size) {
    this(0, 0, size.width, size.height);
  }

  public Rectangle getBounds() {
    return new Rectangle(this);
  }

  public void setBounds(Rectangle other) {
    setBounds(other.x, other.y, other.width, other.height);
  }

  public void setBounds(int x, int y, int width, int height) {
    reshape(x, y, width, height);
  }

  public void reshape(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  public Point getLocation() {
    return new Point(x, y);
  }

  public void setLocation(Point corner) {
    setLocation(corner.x, corner.y);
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

  public Dimension getSize() {
    return new Dimension(width, height);
  }

  public void setSize(Dimension size) {
    setSize(size.width, size.height);
  }

  public void setSize(int width, int height) {
    resize(width, height);
  }

  public void resize(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public boolean contains(Point point) {
    return contains(point.x, point.y);
  }

  public boolean contains(int pointX, int pointY) {
    return inside(pointX, pointY);
  }

  public boolean inside(int pointX, int pointY) {
    return pointX >= x && pointX - x < width && pointY >= y && pointY - y < height;
  }

  public boolean intersects(Rectangle other) {
    return other.x + other.width > x && other.y + other.height > y && other.x < x + width && other.y < y + height;
  }

  public Rectangle intersection(Rectangle other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    int right = Math.min(x + width, other.x + other.width);
    int bottom = Math.min(y + height, other.y + other.height);
    return new Rectangle(left, top, right - left, bottom - top);
  }

  public Rectangle union(Rectangle other) {
    Rectangle both = new Rectangle(this);
    both.add(other);
    return both;
  }

  public void add(int pointX, int pointY) {
    int right = Math.max(x + width, pointX);
    int bottom = Math.max(y + height, pointY);
    x = Math.min(x, pointX);
    y = Math.min(y, pointY);
    width = right - x;
    height = bottom - y;
  }

  public void add(Point point) {
    add(point.x, point.y);
  }

  public void add(Rectangle other) {
    int right = other.x + other.width;
    int bottom = other.y + other.height;
    add(other.x, other.y);
    add(right, bottom);
  }

  public void grow(int across, int down) {
    x -= across;
    y -= down;
    width += 2 * across;
    height += 2 * down;
  }

  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  public int hashCode() {
    return x ^ (y * 37) ^ (width * 43) ^ (height * 47);
  }

  public boolean equals(Object object) {
    if (!(object instanceof Rectangle)) return false;
    Rectangle other = (Rectangle) object;
    return other.x == x && other.y == y && other.width == width && other.height == height;
  }

  public String toString() {
    return getClass().getName() + "[x=" + x + ",y=" + y + ",width=" + width + ",height=" + height + "]";
  }
}
