package java.awt;

import java.awt.event.ActionEvent;
import java.io.Serializable;

/** What menu bars, menus and their items share. They are read afresh each time that a menu opens. */
public abstract class MenuComponent implements Serializable {
  final transient EventSelection selection = new EventSelection();
  MenuContainer parent;
  private String name;
  private Font font;

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public MenuContainer getParent() {
    return parent;
  }

  final void moveTo(MenuContainer newParent) {
    if (parent != null) parent.remove(this);
    parent = newParent;
  }

  public Font getFont() {
    return font != null || parent == null ? font : parent.getFont();
  }

  public void setFont(Font font) {
    this.font = font;
  }

  public void removeNotify() {}

  public boolean postEvent(Event event) {
    return parent != null && parent.postEvent(event);
  }

  /** An action that an item does not listen for goes to its menu. */
  public final void dispatchEvent(AWTEvent event) {
    if (selection.includes(event)) processEvent(event);
    else if (event instanceof ActionEvent && hasListeningMenu()) {
      event.passTo(parent);
      ((MenuComponent) parent).dispatchEvent(event);
    } else if (!selection.usesNewModel) {
      Event old = OldEvents.convert(event);
      if (old != null) postEvent(old);
    }
  }

  private boolean hasListeningMenu() {
    if (!(parent instanceof MenuComponent)) return false;
    MenuComponent menu = (MenuComponent) parent;
    return menu.selection.includes(AWTEvent.ACTION_EVENT_MASK) || menu.hasListeningMenu();
  }

  protected void processEvent(AWTEvent event) {}

  protected String paramString() {
    return name == null ? "" : name;
  }

  public String toString() {
    return getClass().getName() + "[" + paramString() + "]";
  }
}
