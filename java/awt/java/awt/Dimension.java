package java.awt;

import java.io.Serializable;

/** A width and a height. */
public class Dimension implements Serializable {
  public int width;
  public int height;

  public Dimension() {}

  public Dimension(Dimension other) {
    this(other.width, other.height);
  }

  public Dimension(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public Dimension getSize() {
    return new Dimension(width, height);
  }

  public void setSize(Dimension other) {
    setSize(other.width, other.height);
  }

  public void setSize(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public int hashCode() {
    return width ^ (height * 31);
  }

  public boolean equals(Object other) {
    return other instanceof Dimension && ((Dimension) other).width == width && ((Dimension) other).height == height;
  }

  public String toString() {
    return getClass().getName() + "[width=" + width + ",height=" + height + "]";
  }
}
