package java.awt;

import java.awt.event.*;

/** Gives the events of the 1.1 model to programs that were written for that of 1.0. */
final class OldEvents {
  /** In the order of the old codes, from Event.HOME. */
  private static final int[] MOVING_KEYS = {
    KeyEvent.VK_HOME, KeyEvent.VK_END, KeyEvent.VK_PAGE_UP, KeyEvent.VK_PAGE_DOWN,
    KeyEvent.VK_UP, KeyEvent.VK_DOWN, KeyEvent.VK_LEFT, KeyEvent.VK_RIGHT
  };
  /** In the order of the adjustment types, from 1. */
  private static final int[] SCROLLS = {
    Event.SCROLL_LINE_DOWN, Event.SCROLL_LINE_UP, Event.SCROLL_PAGE_UP, Event.SCROLL_PAGE_DOWN, Event.SCROLL_ABSOLUTE
  };

  private OldEvents() {}

  /** A handler that returns true consumes the event, and one that changes the key changes what is typed. */
  static void post(AWTEvent event, MenuContainer target) {
    Event old = convert(event);
    if (old == null) return;
    int key = old.key;
    if (target.postEvent(old)) event.consumed = true;
    if (old.key != key && event instanceof KeyEvent) ((KeyEvent) event).setKeyChar((char) old.key);
  }

  /** Null if the old model has no such event. */
  static Event convert(AWTEvent event) {
    Object source = event.getSource();
    if (event instanceof KeyEvent) return ofKey((KeyEvent) event);
    if (event instanceof MouseEvent) return ofMouse((MouseEvent) event);
    if (event instanceof ActionEvent) return ofAction((ActionEvent) event);
    if (event instanceof ItemEvent) return ofItem((ItemEvent) event);
    if (event instanceof AdjustmentEvent) {
      AdjustmentEvent adjustment = (AdjustmentEvent) event;
      return new Event(source, SCROLLS[adjustment.getAdjustmentType() - 1], adjustment.getValue());
    }
    switch (event.id) {
      case FocusEvent.FOCUS_GAINED:
      case FocusEvent.FOCUS_LOST:
      case WindowEvent.WINDOW_CLOSING:
      case WindowEvent.WINDOW_ICONIFIED:
      case WindowEvent.WINDOW_DEICONIFIED:
        return new Event(source, event.id, null);
      case ComponentEvent.COMPONENT_MOVED:
        if (!(source instanceof Window)) return null;
        Point corner = ((Window) source).getLocation();
        return new Event(source, 0, Event.WINDOW_MOVED, corner.x, corner.y, 0, 0);
      default:
        return null;
    }
  }

  private static Event ofKey(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED) return null;
    int key = event.getKeyChar();
    for (int index = 0; index < MOVING_KEYS.length; index++) {
      if (MOVING_KEYS[index] == event.getKeyCode()) key = Event.HOME + index;
    }
    if (key == KeyEvent.CHAR_UNDEFINED) return null;
    int id = event.getID() + (event.isActionKey() ? Event.KEY_ACTION - Event.KEY_PRESS : 0);
    return new Event(event.getSource(), event.getWhen(), id, 0, 0, key, event.getModifiers());
  }

  private static Event ofMouse(MouseEvent event) {
    if (event.getID() == MouseEvent.MOUSE_CLICKED) return null;
    int modifiers = event.getModifiers() & ~InputEvent.BUTTON1_MASK;
    Event old = new Event(event.getSource(), event.getWhen(), event.getID(), event.getX(), event.getY(), 0, modifiers);
    old.clickCount = event.getClickCount();
    return old;
  }

  private static Event ofAction(ActionEvent event) {
    Object source = event.getSource();
    String text = event.getActionCommand();
    if (source instanceof Button) text = ((Button) source).getLabel();
    if (source instanceof MenuItem) text = ((MenuItem) source).getLabel();
    return new Event(source, 0, Event.ACTION_EVENT, 0, 0, 0, event.getModifiers(), text);
  }

  private static Event ofItem(ItemEvent event) {
    Object source = event.getSource();
    boolean isSelected = event.getStateChange() == ItemEvent.SELECTED;
    if (source instanceof List) {
      return new Event(source, isSelected ? Event.LIST_SELECT : Event.LIST_DESELECT, event.getItem());
    }
    return new Event(source, Event.ACTION_EVENT, source instanceof Checkbox ? (Object) isSelected : event.getItem());
  }

  /** Calls the method that stands for the event. */
  static boolean handle(Component component, Event event) {
    switch (event.id) {
      case Event.MOUSE_ENTER: return component.mouseEnter(event, event.x, event.y);
      case Event.MOUSE_EXIT: return component.mouseExit(event, event.x, event.y);
      case Event.MOUSE_MOVE: return component.mouseMove(event, event.x, event.y);
      case Event.MOUSE_DOWN: return component.mouseDown(event, event.x, event.y);
      case Event.MOUSE_DRAG: return component.mouseDrag(event, event.x, event.y);
      case Event.MOUSE_UP: return component.mouseUp(event, event.x, event.y);
      case Event.KEY_PRESS:
      case Event.KEY_ACTION: return component.keyDown(event, event.key);
      case Event.KEY_RELEASE:
      case Event.KEY_ACTION_RELEASE: return component.keyUp(event, event.key);
      case Event.ACTION_EVENT: return component.action(event, event.arg);
      case Event.GOT_FOCUS: return component.gotFocus(event, event.arg);
      case Event.LOST_FOCUS: return component.lostFocus(event, event.arg);
      default: return false;
    }
  }
}
