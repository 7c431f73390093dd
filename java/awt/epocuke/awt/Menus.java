package epocuke.awt;

import java.awt.*;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.util.Vector;

/** Opens menus. The host works an open one, and reports the index of the item that is chosen. */
public final class Menus {
  /** Those of the open menu and all its submenus, in the order in which the host was given them. */
  private static final Vector ITEMS = new Vector();
  /** Whose list is open, if it is not a menu. */
  private static ChoicePeer choice;

  private Menus() {}

  /** It goes in the submenu of the latest item of the depth above. */
  private static native void add(int depth, String text, String shortcut, boolean isEnabled, boolean isMarked, boolean isMenu);

  private static native void addSeparator(int depth);

  private static native void showBar();

  private static native void showAt(int x, int y, int selected);

  static native void close();

  private static MenuBar activeBar() {
    WindowPeer window = WindowManager.active();
    return window != null && window.target instanceof Frame ? ((Frame) window.target).getMenuBar() : null;
  }

  private static void start(ChoicePeer owner) {
    close();
    ITEMS.removeAllElements();
    choice = owner;
  }

  static void openBar() {
    MenuBar bar = activeBar();
    if (bar == null || bar.getMenuCount() == 0) return;
    start(null);
    for (int index = 0; index < bar.getMenuCount(); index++) {
      if (bar.getMenu(index) != bar.getHelpMenu()) describe(bar.getMenu(index), 0);
    }
    if (bar.getHelpMenu() != null) describe(bar.getHelpMenu(), 0);
    showBar();
  }

  public static void openPopup(PopupMenu menu, int x, int y) {
    start(null);
    for (int index = 0; index < menu.getItemCount(); index++) describe(menu.getItem(index), 0);
    showAt(x, y, 0);
  }

  static void openChoice(ChoicePeer peer, Choice items) {
    start(peer);
    for (int index = 0; index < items.getItemCount(); index++) add(0, items.getItem(index), "", true, false, false);
    Point corner = peer.locationOnScreen();
    showAt(corner.x, corner.y + peer.height, items.getSelectedIndex());
  }

  private static void describe(MenuItem item, int depth) {
    if ("-".equals(item.getLabel())) {
      addSeparator(depth);
      return;
    }
    ITEMS.addElement(item);
    String shortcut = item.getShortcut() == null ? "" : item.getShortcut().toString();
    boolean isMarked = item instanceof CheckboxMenuItem && ((CheckboxMenuItem) item).getState();
    add(depth, item.getLabel(), shortcut, isUsable(item), isMarked, item instanceof Menu);
    if (!(item instanceof Menu)) return;
    Menu menu = (Menu) item;
    for (int index = 0; index < menu.getItemCount(); index++) describe(menu.getItem(index), depth + 1);
  }

  private static boolean isUsable(MenuItem item) {
    return item.isEnabled() && (!(item.getParent() instanceof MenuItem) || isUsable((MenuItem) item.getParent()));
  }

  static void choose(int index) {
    if (choice != null) choice.choose(index);
    else if (index < ITEMS.size()) activate((MenuItem) ITEMS.elementAt(index));
  }

  /** Returns whether the key is the shortcut of an item that can be chosen. */
  static boolean chooseByShortcut(int key, boolean isShifted) {
    MenuItem item = activeBar() == null ? null : activeBar().getShortcutMenuItem(new MenuShortcut(key, isShifted));
    if (item == null || !isUsable(item)) return false;
    activate(item);
    return true;
  }

  private static void activate(MenuItem item) {
    if (item instanceof CheckboxMenuItem) {
      CheckboxMenuItem box = (CheckboxMenuItem) item;
      box.setState(!box.getState());
      int change = box.getState() ? ItemEvent.SELECTED : ItemEvent.DESELECTED;
      Events.post(new ItemEvent(box, ItemEvent.ITEM_STATE_CHANGED, box.getLabel(), change));
    } else Events.post(new ActionEvent(item, ActionEvent.ACTION_PERFORMED, item.getActionCommand()));
  }
}
