package java.awt;

import java.io.Serializable;

/** Puts a component along each edge, and one in the middle that takes the rest. */
public class BorderLayout implements LayoutManager2, Serializable {
  public static final String NORTH = "North";
  public static final String SOUTH = "South";
  public static final String EAST = "East";
  public static final String WEST = "West";
  public static final String CENTER = "Center";

  /** In the order in which they take their room. */
  private static final String[] PLACES = {NORTH, SOUTH, EAST, WEST, CENTER};

  private final Component[] placed = new Component[PLACES.length];
  private int hgap;
  private int vgap;

  public BorderLayout() {}

  public BorderLayout(int hgap, int vgap) {
    this.hgap = hgap;
    this.vgap = vgap;
  }

  public int getHgap() {
    return hgap;
  }

  public void setHgap(int hgap) {
    this.hgap = hgap;
  }

  public int getVgap() {
    return vgap;
  }

  public void setVgap(int vgap) {
    this.vgap = vgap;
  }

  public void addLayoutComponent(Component component, Object constraints) {
    if (constraints != null && !(constraints instanceof String)) {
      throw new IllegalArgumentException("cannot add to layout: constraint must be a string (or null)");
    }
    addLayoutComponent((String) constraints, component);
  }

  public void addLayoutComponent(String name, Component component) {
    for (int index = 0; index < PLACES.length; index++) {
      if (!PLACES[index].equals(name == null ? CENTER : name)) continue;
      placed[index] = component;
      return;
    }
    throw new IllegalArgumentException("cannot add to layout: unknown constraint: " + name);
  }

  public void removeLayoutComponent(Component component) {
    for (int index = 0; index < placed.length; index++) if (placed[index] == component) placed[index] = null;
  }

  public Dimension preferredLayoutSize(Container parent) {
    return measure(parent, true);
  }

  public Dimension minimumLayoutSize(Container parent) {
    return measure(parent, false);
  }

  private Dimension measure(Container parent, boolean preferred) {
    int width = 0;
    int height = 0;
    for (int index = placed.length - 1; index >= 0; index--) {
      if (placed[index] == null || !placed[index].isVisible()) continue;
      Dimension size = Layouts.sizeOf(placed[index], preferred);
      if (PLACES[index] == NORTH || PLACES[index] == SOUTH) {
        width = Math.max(width, size.width);
        height += size.height + vgap;
      } else {
        width += size.width + (PLACES[index] == CENTER ? 0 : hgap);
        height = Math.max(height, size.height);
      }
    }
    return Layouts.withInsets(parent, width, height);
  }

  public Dimension maximumLayoutSize(Container parent) {
    return Layouts.unbounded();
  }

  public float getLayoutAlignmentX(Container parent) {
    return Component.CENTER_ALIGNMENT;
  }

  public float getLayoutAlignmentY(Container parent) {
    return Component.CENTER_ALIGNMENT;
  }

  public void invalidateLayout(Container parent) {}

  public void layoutContainer(Container parent) {
    Rectangle rest = Layouts.inside(parent);
    for (int index = 0; index < placed.length; index++) {
      Component child = placed[index];
      String place = PLACES[index];
      if (child == null || !child.isVisible()) continue;
      if (place == CENTER) child.setBounds(rest.x, rest.y, rest.width, rest.height);
      else if (place == NORTH || place == SOUTH) {
        int height = child.getPreferredSize().height;
        child.setBounds(rest.x, place == NORTH ? rest.y : rest.y + rest.height - height, rest.width, height);
        if (place == NORTH) rest.y += height + vgap;
        rest.height -= height + vgap;
      } else {
        int width = child.getPreferredSize().width;
        child.setBounds(place == WEST ? rest.x : rest.x + rest.width - width, rest.y, width, rest.height);
        if (place == WEST) rest.x += width + hgap;
        rest.width -= width + hgap;
      }
    }
  }

  public String toString() {
    return getClass().getName() + "[hgap=" + hgap + ",vgap=" + vgap + "]";
  }
}
