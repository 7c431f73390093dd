package java.awt;

import java.io.Serializable;

/** Gives every component a cell of the same size. Where there is a number of rows, that of columns is ignored. */
public class GridLayout implements LayoutManager, Serializable {
  private int rows;
  private int columns;
  private int hgap;
  private int vgap;

  public GridLayout() {
    this(1, 0);
  }

  public GridLayout(int rows, int columns) {
    this(rows, columns, 0, 0);
  }

  public GridLayout(int rows, int columns, int hgap, int vgap) {
    setShape(rows, columns);
    this.hgap = hgap;
    this.vgap = vgap;
  }

  private void setShape(int rowCount, int columnCount) {
    if (rowCount == 0 && columnCount == 0) throw new IllegalArgumentException("rows and cols cannot both be zero");
    rows = rowCount;
    columns = columnCount;
  }

  public int getRows() {
    return rows;
  }

  public void setRows(int rows) {
    setShape(rows, columns);
  }

  public int getColumns() {
    return columns;
  }

  public void setColumns(int columns) {
    setShape(rows, columns);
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

  /** In cells. */
  private Dimension shapeFor(int count) {
    if (rows > 0) return new Dimension((count + rows - 1) / rows, rows);
    return new Dimension(columns, (count + columns - 1) / columns);
  }

  private Dimension measure(Container parent, boolean preferred) {
    Dimension shape = shapeFor(parent.getComponentCount());
    Dimension cell = Layouts.largestChild(parent, preferred);
    return Layouts.withInsets(parent, shape.width * (cell.width + hgap) - hgap, shape.height * (cell.height + vgap) - vgap);
  }

  public void layoutContainer(Container parent) {
    Component[] children = parent.getComponents();
    if (children.length == 0) return;
    Rectangle area = Layouts.inside(parent);
    Dimension shape = shapeFor(children.length);
    int width = (area.width - (shape.width - 1) * hgap) / shape.width;
    int height = (area.height - (shape.height - 1) * vgap) / shape.height;
    for (int index = 0; index < children.length; index++) {
      int x = area.x + index % shape.width * (width + hgap);
      children[index].setBounds(x, area.y + index / shape.width * (height + vgap), width, height);
    }
  }

  public String toString() {
    return getClass().getName() + "[hgap=" + hgap + ",vgap=" + vgap + ",rows=" + rows + ",cols=" + columns + "]";
  }
}
