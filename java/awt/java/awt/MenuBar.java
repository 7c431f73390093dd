package java.awt;

import java.util.Enumeration;
import java.util.Vector;

/** The menus of a frame. */
public class MenuBar extends MenuComponent implements MenuContainer {
  private final Vector menus = new Vector();
  private Menu helpMenu;

  public void addNotify() {}

  public Menu getHelpMenu() {
    return helpMenu;
  }

  public synchronized void setHelpMenu(Menu menu) {
    if (menu == helpMenu) return;
    if (helpMenu != null) remove(helpMenu);
    if (menu != null && menu.parent != this) add(menu);
    helpMenu = menu;
  }

  public synchronized Menu add(Menu menu) {
    menu.moveTo(this);
    menus.addElement(menu);
    return menu;
  }

  public synchronized void remove(int index) {
    Menu menu = getMenu(index);
    menu.parent = null;
    menus.removeElementAt(index);
    if (menu == helpMenu) helpMenu = null;
  }

  public synchronized void remove(MenuComponent menu) {
    if (menus.contains(menu)) remove(menus.indexOf(menu));
  }

  public int getMenuCount() {
    return countMenus();
  }

  public int countMenus() {
    return menus.size();
  }

  public Menu getMenu(int index) {
    return (Menu) menus.elementAt(index);
  }

  private synchronized MenuItem[] shortcutItems() {
    Vector found = new Vector();
    for (int index = 0; index < menus.size(); index++) getMenu(index).collectShortcutItems(found);
    MenuItem[] items = new MenuItem[found.size()];
    found.copyInto(items);
    return items;
  }

  public Enumeration shortcuts() {
    Vector shortcuts = new Vector();
    for (MenuItem item : shortcutItems()) shortcuts.addElement(item.getShortcut());
    return shortcuts.elements();
  }

  public MenuItem getShortcutMenuItem(MenuShortcut shortcut) {
    for (MenuItem item : shortcutItems()) if (item.getShortcut().equals(shortcut)) return item;
    return null;
  }

  public void deleteShortcut(MenuShortcut shortcut) {
    for (MenuItem item : shortcutItems()) if (item.getShortcut().equals(shortcut)) item.deleteShortcut();
  }
}
