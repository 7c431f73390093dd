package java.awt;

import static java.awt.GridBagConstraints.*;

import java.awt.GridAxis.Claim;
import java.io.Serializable;
import java.util.Hashtable;
import java.util.Vector;

/** A grid whose cells differ in size, and whose components may each take several. */
public class GridBagLayout implements LayoutManager2, Serializable {
  protected static final int MAXGRIDSIZE = 512;
  protected static final int MINSIZE = 1;
  protected static final int PREFERREDSIZE = 2;

  /** By anchor, from CENTER: how many halves of the spare room go to the left, and above. */
  private static final int[] HALVES_LEFT = {1, 1, 2, 2, 2, 1, 0, 0, 0};
  private static final int[] HALVES_ABOVE = {1, 0, 0, 1, 2, 2, 2, 1, 0};

  protected Hashtable comptable = new Hashtable();
  protected GridBagConstraints defaultConstraints = new GridBagConstraints();
  public int[] columnWidths;
  public int[] rowHeights;
  public double[] columnWeights;
  public double[] rowWeights;
  private transient Grid laidOut;

  /** The visible children, each with its claim on the columns and on the rows. */
  private final class Grid {
    final Component[] children;
    final Claim[] across;
    final Claim[] down;
    final GridAxis columns;
    final GridAxis rows;

    Grid(Container parent, boolean preferred) {
      Vector visible = new Vector();
      for (Component child : parent.getComponents()) if (child.isVisible()) visible.addElement(child);
      children = new Component[visible.size()];
      visible.copyInto(children);
      across = new Claim[children.length];
      down = new Claim[children.length];
      // Only when each has a place is it known where the grid ends, and those that reach there may push others on.
      assignCells(null);
      assignCells(new Dimension(extentOf(across, columnWidths), extentOf(down, rowHeights)));
      for (int index = 0; index < children.length; index++) describe(index, preferred);
      columns = new GridAxis(across, columnWidths, columnWeights);
      rows = new GridAxis(down, rowHeights, rowWeights);
    }

    private void assignCells(Dimension extent) {
      int row = -1;
      int column = -1;
      for (int index = 0; index < children.length; index++) {
        GridBagConstraints wanted = lookupConstraints(children[index]);
        Claim x = across[index] = claimOf(wanted.gridx, wanted.gridwidth);
        Claim y = down[index] = claimOf(wanted.gridy, wanted.gridheight);
        if (x.start < 0 && y.start < 0) {
          if (row < 0 && column >= 0) x.start = column;
          else y.start = Math.max(0, row);
        }
        boolean followsAcross = x.start < 0;
        if (extent != null) reachEnd(followsAcross ? y : x, followsAcross ? extent.height : extent.width);
        if (followsAcross) x.start = endOfEarlier(index, across, down);
        else if (y.start < 0) y.start = endOfEarlier(index, down, across);
        if (extent != null) reachEnd(followsAcross ? x : y, followsAcross ? extent.width : extent.height);
        if (wanted.gridwidth == REMAINDER && wanted.gridheight == REMAINDER) row = column = -1;
        if (wanted.gridheight == REMAINDER && row < 0) column = x.end();
        else if (wanted.gridwidth == REMAINDER && column < 0) row = y.end();
      }
    }

    private void describe(int index, boolean preferred) {
      GridBagConstraints wanted = lookupConstraints(children[index]);
      if (wanted.anchor < CENTER || wanted.anchor > NORTHWEST) throw new IllegalArgumentException("illegal anchor value");
      Dimension size = Layouts.sizeOf(children[index], preferred);
      Claim x = across[index];
      x.size = size.width + wanted.ipadx;
      x.weight = wanted.weightx;
      x.marginBefore = wanted.insets.left;
      x.marginAfter = wanted.insets.right;
      x.fills = wanted.fill == BOTH || wanted.fill == HORIZONTAL;
      x.halvesBefore = HALVES_LEFT[wanted.anchor - CENTER];
      Claim y = down[index];
      y.size = size.height + wanted.ipady;
      y.weight = wanted.weighty;
      y.marginBefore = wanted.insets.top;
      y.marginAfter = wanted.insets.bottom;
      y.fills = wanted.fill == BOTH || wanted.fill == VERTICAL;
      y.halvesBefore = HALVES_ABOVE[wanted.anchor - CENTER];
    }

    Dimension sizeIn(Container parent) {
      return Layouts.withInsets(parent, columns.total(), rows.total());
    }
  }

  private static Claim claimOf(int start, int span) {
    Claim claim = new Claim();
    claim.start = start;
    claim.span = span;
    return claim;
  }

  private static void reachEnd(Claim claim, int extent) {
    if (claim.span <= 0) claim.span = Math.max(1, claim.span + extent - claim.start);
  }

  private static int extentOf(Claim[] claims, int[] leastSizes) {
    int extent = leastSizes == null ? 0 : leastSizes.length;
    for (Claim claim : claims) extent = Math.max(extent, claim.end());
    return extent;
  }

  /** The first cell along one axis that follows the latest component in each of this one's lanes on the other. */
  private static int endOfEarlier(int index, Claim[] along, Claim[] lanes) {
    int end = 0;
    for (int lane = lanes[index].start; lane < lanes[index].end(); lane++) {
      int earlier = index - 1;
      while (earlier >= 0 && (lane < lanes[earlier].start || lane >= lanes[earlier].end())) earlier--;
      if (earlier >= 0) end = Math.max(end, along[earlier].end());
    }
    return end;
  }

  public void setConstraints(Component component, GridBagConstraints constraints) {
    comptable.put(component, constraints.clone());
  }

  public GridBagConstraints getConstraints(Component component) {
    return (GridBagConstraints) lookupConstraints(component).clone();
  }

  protected GridBagConstraints lookupConstraints(Component component) {
    if (!comptable.containsKey(component)) setConstraints(component, defaultConstraints);
    return (GridBagConstraints) comptable.get(component);
  }

  public Point getLayoutOrigin() {
    return laidOut == null ? new Point() : new Point(laidOut.columns.origin, laidOut.rows.origin);
  }

  public int[][] getLayoutDimensions() {
    return laidOut == null ? new int[2][0] : new int[][] {laidOut.columns.sizes.clone(), laidOut.rows.sizes.clone()};
  }

  public double[][] getLayoutWeights() {
    if (laidOut == null) return new double[2][0];
    return new double[][] {laidOut.columns.weights.clone(), laidOut.rows.weights.clone()};
  }

  public Point location(int x, int y) {
    return laidOut == null ? new Point() : new Point(laidOut.columns.cellAt(x), laidOut.rows.cellAt(y));
  }

  public void addLayoutComponent(String name, Component component) {}

  public void addLayoutComponent(Component component, Object constraints) {
    if (constraints instanceof GridBagConstraints) setConstraints(component, (GridBagConstraints) constraints);
    else if (constraints != null && !(constraints instanceof String)) {
      throw new IllegalArgumentException("cannot add to layout: constraints must be a GridBagConstraint");
    }
  }

  /** The constraints are kept, in case the component is added again. */
  public void removeLayoutComponent(Component component) {}

  public Dimension preferredLayoutSize(Container parent) {
    return new Grid(parent, true).sizeIn(parent);
  }

  public Dimension minimumLayoutSize(Container parent) {
    return new Grid(parent, false).sizeIn(parent);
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
    Grid grid = new Grid(parent, true);
    if (grid.columns.total() > area.width || grid.rows.total() > area.height) grid = new Grid(parent, false);
    grid.columns.fit(area.x, area.width);
    grid.rows.fit(area.y, area.height);
    laidOut = grid;
    for (int index = 0; index < grid.children.length; index++) {
      int[] x = grid.columns.place(grid.across[index]);
      int[] y = grid.rows.place(grid.down[index]);
      if (x[1] <= 0 || y[1] <= 0) grid.children[index].setBounds(0, 0, 0, 0);
      else grid.children[index].setBounds(x[0], y[0], x[1], y[1]);
    }
  }

  public String toString() {
    return getClass().getName();
  }
}
