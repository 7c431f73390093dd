package java.awt;

import java.io.Serializable;

/** Which cells of a GridBagLayout a component takes, and how it sits in them. */
public class GridBagConstraints implements Cloneable, Serializable {
  public static final int RELATIVE = -1;
  public static final int REMAINDER = 0;
  public static final int NONE = 0;
  public static final int BOTH = 1;
  public static final int HORIZONTAL = 2;
  public static final int VERTICAL = 3;
  public static final int CENTER = 10;
  public static final int NORTH = 11;
  public static final int NORTHEAST = 12;
  public static final int EAST = 13;
  public static final int SOUTHEAST = 14;
  public static final int SOUTH = 15;
  public static final int SOUTHWEST = 16;
  public static final int WEST = 17;
  public static final int NORTHWEST = 18;

  public int gridx = RELATIVE;
  public int gridy = RELATIVE;
  public int gridwidth = 1;
  public int gridheight = 1;
  public double weightx;
  public double weighty;
  public int anchor = CENTER;
  public int fill = NONE;
  public Insets insets = new Insets(0, 0, 0, 0);
  public int ipadx;
  public int ipady;

  public Object clone() {
    try {
      GridBagConstraints copy = (GridBagConstraints) super.clone();
      copy.insets = (Insets) insets.clone();
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new InternalError();
    }
  }
}
