package java.awt;

/** A layout manager that is given a constraint for each child. */
public interface LayoutManager2 extends LayoutManager {
  void addLayoutComponent(Component component, Object constraints);

  Dimension maximumLayoutSize(Container target);

  float getLayoutAlignmentX(Container target);

  float getLayoutAlignmentY(Container target);

  void invalidateLayout(Container target);
}
