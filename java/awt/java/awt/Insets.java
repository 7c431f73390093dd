package java.awt;

import java.io.Serializable;

/** The margins of a container. */
public class Insets implements Cloneable, Serializable {
  public int top;
  public int left;
  public int bottom;
  public int right;

  public Insets(int top, int left, int bottom, int right) {
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }

  public int hashCode() {
    return ((top * 31 + left) * 31 + bottom) * 31 + right;
  }

  public boolean equals(Object object) {
    if (!(object instanceof Insets)) return false;
    Insets other = (Insets) object;
    return other.top == top && other.left == left && other.bottom == bottom && other.right == right;
  }

  public String toString() {
    return getClass().getName() + "[top=" + top + ",left=" + left + ",bottom=" + bottom + ",right=" + right + "]";
  }

  public Object clone() {
    return new Insets(top, left, bottom, right);
  }
}
