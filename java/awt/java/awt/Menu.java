package java.awt;

import java.util.Vector;

/** A list of menu items, which may itself be an item of another. */
public class Menu extends MenuItem implements MenuContainer {
  private final Vector items = new Vector();
  private final boolean tearOff;

  public Menu() {
    this("", false);
  }

  public Menu(String label) {
    this(label, false);
  }

  public Menu(String label, boolean tearOff) {
    super(label);
    this.tearOff = tearOff;
  }

  public boolean isTearOff() {
    return tearOff;
  }

  public int getItemCount() {
    return countItems();
  }

  public int countItems() {
    return items.size();
  }

  public MenuItem getItem(int index) {
    return (MenuItem) items.elementAt(index);
  }

  public MenuItem add(MenuItem item) {
    insert(item, items.size());
    return item;
  }

  public void add(String label) {
    add(new MenuItem(label));
  }

  public synchronized void insert(MenuItem item, int index) {
    if (index < 0) throw new IllegalArgumentException("index less than zero.");
    item.moveTo(this);
    items.insertElementAt(item, Math.min(index, items.size()));
  }

  public void insert(String label, int index) {
    insert(new MenuItem(label), index);
  }

  public void addSeparator() {
    add("-");
  }

  public void insertSeparator(int index) {
    insert("-", index);
  }

  public synchronized void remove(int index) {
    getItem(index).parent = null;
    items.removeElementAt(index);
  }

  public synchronized void remove(MenuComponent item) {
    if (items.contains(item)) remove(items.indexOf(item));
  }

  public synchronized void removeAll() {
    while (!items.isEmpty()) remove(items.size() - 1);
  }

  /** Adds those that have a shortcut, from submenus too. */
  final void collectShortcutItems(Vector found) {
    for (int index = 0; index < items.size(); index++) {
      MenuItem item = getItem(index);
      if (item instanceof Menu) ((Menu) item).collectShortcutItems(found);
      else if (item.getShortcut() != null) found.addElement(item);
    }
  }

  public String paramString() {
    return super.paramString() + ",tearOff=" + tearOff;
  }
}
