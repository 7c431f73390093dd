package java.awt;

import java.util.EventObject;

/** An event of the 1.1 model. */
public abstract class AWTEvent extends EventObject {
  public static final long COMPONENT_EVENT_MASK = 0x01;
  public static final long CONTAINER_EVENT_MASK = 0x02;
  public static final long FOCUS_EVENT_MASK = 0x04;
  public static final long KEY_EVENT_MASK = 0x08;
  public static final long MOUSE_EVENT_MASK = 0x10;
  public static final long MOUSE_MOTION_EVENT_MASK = 0x20;
  public static final long WINDOW_EVENT_MASK = 0x40;
  public static final long ACTION_EVENT_MASK = 0x80;
  public static final long ADJUSTMENT_EVENT_MASK = 0x100;
  public static final long ITEM_EVENT_MASK = 0x200;
  public static final long TEXT_EVENT_MASK = 0x400;
  public static final int RESERVED_ID_MAX = 1999;

  protected int id;
  protected boolean consumed;

  public AWTEvent(Event old) {
    this(old.target, old.id);
  }

  public AWTEvent(Object source, int id) {
    super(source);
    this.id = id;
  }

  public int getID() {
    return id;
  }

  protected void consume() {
    consumed = true;
  }

  protected boolean isConsumed() {
    return consumed;
  }

  public String paramString() {
    return "";
  }

  public String toString() {
    Object name = source;
    if (source instanceof Component) name = ((Component) source).getName();
    if (source instanceof MenuComponent) name = ((MenuComponent) source).getName();
    return getClass().getName() + "[" + paramString() + "] on " + (name == null ? source : name);
  }

  final void passTo(Object newSource) {
    source = newSource;
  }
}
