package java.awt;

import epocuke.awt.Menus;

/** A menu that a program opens at a place of its choosing. */
public class PopupMenu extends Menu {
  public PopupMenu() {
    this("");
  }

  public PopupMenu(String label) {
    super(label);
  }

  public void show(Component origin, int x, int y) {
    if (parent == null) throw new NullPointerException("parent is null");
    if (origin != parent && !(parent instanceof Container && ((Container) parent).isAncestorOf(origin))) {
      throw new IllegalArgumentException("origin not in parent's hierarchy");
    }
    if (!origin.isShowing()) throw new RuntimeException("parent not showing on screen");
    Point corner = origin.getLocationOnScreen();
    Menus.openPopup(this, corner.x + x, corner.y + y);
  }
}
