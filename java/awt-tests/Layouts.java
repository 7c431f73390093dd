import java.awt.*;
import java.util.Random;

/** Lays out seeded random containers, and prints a digest of each batch. With an argument it prints every one. */
public class Layouts {
  private static final String[] KINDS = {"flow", "border", "card", "grid", "rows of a bag", "cells of a bag"};
  private static final String[] PLACES = {"North", "South", "East", "West", "Center"};
  private static final int BATCH = 60;
  private static final Random RANDOM = new Random(1);
  private static int lastWidth;

  private static int below(int limit) {
    return (RANDOM.nextInt() >>> 1) % limit;
  }

  public static void main(String[] arguments) {
    for (int kind = 0; kind < KINDS.length; kind++) {
      int digest = 0;
      for (int round = 0; round < BATCH; round++) {
        String result = layOut(kind);
        if (arguments.length > 0) System.out.println(KINDS[kind] + " " + result);
        for (char character : result.toCharArray()) digest = 31 * digest + character;
      }
      System.out.println(KINDS[kind] + ": " + digest);
    }
  }

  private static LayoutManager managerOf(int kind) {
    switch (kind) {
      case 0: return new FlowLayout(below(3), below(8), below(8));
      case 1: return new BorderLayout(below(8), below(8));
      case 2: return new CardLayout(below(8), below(8));
      case 3: return new GridLayout(below(3), 1 + below(3), below(8), below(8));
      default: return new GridBagLayout();
    }
  }

  private static GridBagConstraints constraints(boolean namesCells, boolean isLast) {
    GridBagConstraints wanted = new GridBagConstraints();
    if (namesCells) {
      wanted.gridx = below(4);
      wanted.gridy = below(4);
    }
    wanted.gridwidth = new int[] {1, 1, 1, 2, GridBagConstraints.REMAINDER, GridBagConstraints.RELATIVE}[below(6)];
    // A width of RELATIVE means the last but one in its row, so the next must end the row.
    if (lastWidth == GridBagConstraints.RELATIVE) wanted.gridwidth = GridBagConstraints.REMAINDER;
    if (isLast && wanted.gridwidth == GridBagConstraints.RELATIVE) wanted.gridwidth = 1;
    lastWidth = wanted.gridwidth;
    // Where tall components push a row beyond the columns that it had counted, a desktop JVM gives too small a size.
    wanted.gridheight = namesCells && below(5) == 0 ? 2 : 1;
    wanted.weightx = below(3);
    wanted.weighty = below(2);
    wanted.fill = below(4);
    wanted.anchor = GridBagConstraints.CENTER + below(9);
    wanted.insets = new Insets(below(4), below(4), below(4), below(4));
    wanted.ipadx = below(5);
    return wanted;
  }

  private static String layOut(int kind) {
    final Insets margins = new Insets(below(9), below(9), below(9), below(9));
    Container parent = new Container() {
      public Insets getInsets() {
        return margins;
      }
    };
    parent.setLayout(managerOf(kind));
    for (int count = 1 + below(7); count > 0; count--) {
      Object where = kind == 1 ? PLACES[below(5)] : kind >= 4 ? constraints(kind == 5, count == 1) : "card " + count;
      parent.add(new Box(10 + below(60), 10 + below(30)), where);
    }
    Dimension preferred = parent.getPreferredSize();
    // Later versions of Java centre a grid in pixels that are left over, so it is given none.
    if (kind == 3) parent.setSize(preferred);
    else parent.setSize(preferred.width + below(80) - (kind == 0 ? 80 : 10), preferred.height + below(60) - 5);
    parent.doLayout();
    String result = preferred.width + "x" + preferred.height + " " + parent.getMinimumSize().width;
    for (Component child : parent.getComponents()) {
      Rectangle bounds = child.getBounds();
      result += " " + bounds.x + "," + bounds.y + "," + bounds.width + "," + bounds.height + (child.isVisible() ? "" : "-");
    }
    return result;
  }
}
