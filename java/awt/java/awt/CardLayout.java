package java.awt;

import java.io.Serializable;
import java.util.Enumeration;
import java.util.Hashtable;

/** Shows one component at a time, over the whole of the container. */
public class CardLayout implements LayoutManager2, Serializable {
  private final Hashtable cards = new Hashtable();
  private int hgap;
  private int vgap;

  public CardLayout() {}

  public CardLayout(int hgap, int vgap) {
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

  public void addLayoutComponent(Component component, Object name) {
    if (name != null && !(name instanceof String)) {
      throw new IllegalArgumentException("cannot add to layout: constraint must be a string");
    }
    addLayoutComponent(name == null ? "" : (String) name, component);
  }

  public void addLayoutComponent(String name, Component component) {
    if (!cards.isEmpty()) component.setVisible(false);
    cards.put(name, component);
  }

  public void removeLayoutComponent(Component component) {
    for (Enumeration names = cards.keys(); names.hasMoreElements(); ) {
      Object name = names.nextElement();
      if (cards.get(name) != component) continue;
      cards.remove(name);
      return;
    }
  }

  public Dimension preferredLayoutSize(Container parent) {
    return measure(parent, true);
  }

  public Dimension minimumLayoutSize(Container parent) {
    return measure(parent, false);
  }

  private Dimension measure(Container parent, boolean preferred) {
    Dimension card = Layouts.largestChild(parent, preferred);
    return Layouts.withInsets(parent, card.width + 2 * hgap, card.height + 2 * vgap);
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
    Rectangle area = Layouts.inside(parent);
    area.grow(-hgap, -vgap);
    for (Component child : parent.getComponents()) child.setBounds(area);
    if (shownIn(parent) < 0 && parent.children.length > 0) parent.children[0].setVisible(true);
  }

  private static int shownIn(Container parent) {
    for (int index = 0; index < parent.children.length; index++) if (parent.children[index].isVisible()) return index;
    return -1;
  }

  /** The index goes round at the ends. */
  private void turnTo(Container parent, int index) {
    if (parent.getLayout() != this) throw new IllegalArgumentException("wrong parent for CardLayout");
    Component[] children = parent.getComponents();
    if (children.length == 0) return;
    Component card = children[(index + children.length) % children.length];
    for (Component child : children) if (child != card) child.setVisible(false);
    card.setVisible(true);
    parent.validate();
  }

  public void first(Container parent) {
    turnTo(parent, 0);
  }

  public void next(Container parent) {
    turnTo(parent, shownIn(parent) + 1);
  }

  public void previous(Container parent) {
    turnTo(parent, Math.max(0, shownIn(parent)) - 1);
  }

  public void last(Container parent) {
    turnTo(parent, -1);
  }

  public void show(Container parent, String name) {
    Component card = (Component) cards.get(name);
    turnTo(parent, card == null ? Math.max(0, shownIn(parent)) : parent.indexOfChild(card));
  }

  public String toString() {
    return getClass().getName() + "[hgap=" + hgap + ",vgap=" + vgap + "]";
  }
}
