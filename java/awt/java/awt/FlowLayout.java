package java.awt;

import java.io.Serializable;

/** Lays components out at their preferred sizes, as words in a paragraph. */
public class FlowLayout implements LayoutManager, Serializable {
  public static final int LEFT = 0;
  public static final int CENTER = 1;
  public static final int RIGHT = 2;

  private int alignment;
  private int hgap;
  private int vgap;

  public FlowLayout() {
    this(CENTER);
  }

  public FlowLayout(int alignment) {
    this(alignment, 5, 5);
  }

  public FlowLayout(int alignment, int hgap, int vgap) {
    this.alignment = alignment;
    this.hgap = hgap;
    this.vgap = vgap;
  }

  public int getAlignment() {
    return alignment;
  }

  public void setAlignment(int alignment) {
    this.alignment = alignment;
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

  public void addLayoutComponent(String name, Component component) {}

  public void removeLayoutComponent(Component component) {}

  public Dimension preferredLayoutSize(Container parent) {
    return measure(parent, true);
  }

  public Dimension minimumLayoutSize(Container parent) {
    return measure(parent, false);
  }

  private Dimension measure(Container parent, boolean preferred) {
    int width = hgap;
    int height = 0;
    for (Component child : parent.getComponents()) {
      if (!child.isVisible()) continue;
      Dimension size = Layouts.sizeOf(child, preferred);
      width += size.width + hgap;
      height = Math.max(height, size.height);
    }
    return Layouts.withInsets(parent, Math.max(width, 2 * hgap), height + 2 * vgap);
  }

  public void layoutContainer(Container parent) {
    Rectangle area = Layouts.inside(parent);
    area.grow(-hgap, -vgap);
    Component[] children = parent.getComponents();
    Dimension[] sizes = new Dimension[children.length];
    for (int index = 0; index < sizes.length; index++) {
      if (children[index].isVisible()) sizes[index] = children[index].getPreferredSize();
    }
    for (int next = 0; next < sizes.length; ) next = layOutRow(children, sizes, next, area);
  }

  /** Fills the top of the area and takes that from it. Returns the first child that did not fit. */
  private int layOutRow(Component[] children, Dimension[] sizes, int first, Rectangle area) {
    int width = 0;
    int height = 0;
    int end = first;
    for (; end < sizes.length; end++) {
      if (sizes[end] == null) continue;
      if (width > 0 && width + sizes[end].width > area.width) break;
      width += (width > 0 ? hgap : 0) + sizes[end].width;
      height = Math.max(height, sizes[end].height);
    }
    int spare = area.width - width;
    int x = area.x + (alignment == CENTER ? spare / 2 : alignment == RIGHT ? spare : 0);
    for (int index = first; index < end; index++) {
      Dimension size = sizes[index];
      if (size == null) continue;
      children[index].setBounds(x, area.y + (height - size.height) / 2, size.width, size.height);
      x += size.width + hgap;
    }
    area.y += height + vgap;
    return end;
  }

  public String toString() {
    String aligned = alignment == CENTER ? "center" : alignment == RIGHT ? "right" : "left";
    return getClass().getName() + "[hgap=" + hgap + ",vgap=" + vgap + ",align=" + aligned + "]";
  }
}
