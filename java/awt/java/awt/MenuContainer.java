package java.awt;

/** Holds menus or their items. */
public interface MenuContainer {
  Font getFont();

  void remove(MenuComponent component);

  boolean postEvent(Event event);
}
