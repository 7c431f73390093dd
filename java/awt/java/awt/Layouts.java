package java.awt;

/** What the layout managers share. */
final class Layouts {
  private Layouts() {}

  static Dimension sizeOf(Component component, boolean preferred) {
    return preferred ? component.getPreferredSize() : component.getMinimumSize();
  }

  /** The greatest width and the greatest height among the children, shown or not. */
  static Dimension largestChild(Container parent, boolean preferred) {
    Dimension largest = new Dimension();
    for (Component child : parent.getComponents()) {
      Dimension size = sizeOf(child, preferred);
      largest.setSize(Math.max(largest.width, size.width), Math.max(largest.height, size.height));
    }
    return largest;
  }

  static Dimension withInsets(Container parent, int width, int height) {
    Insets insets = parent.getInsets();
    return new Dimension(width + insets.left + insets.right, height + insets.top + insets.bottom);
  }

  /** The area within the insets. */
  static Rectangle inside(Container parent) {
    Insets insets = parent.getInsets();
    int width = parent.peer.width - insets.left - insets.right;
    return new Rectangle(insets.left, insets.top, width, parent.peer.height - insets.top - insets.bottom);
  }

  static Dimension unbounded() {
    return new Dimension(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }
}
