package java.awt.event;

import java.awt.Component;
import java.awt.Point;

/** The pointer did something over a component, in whose coordinates it is. */
public class MouseEvent extends InputEvent {
  public static final int MOUSE_FIRST = 500;
  public static final int MOUSE_LAST = 506;
  public static final int MOUSE_CLICKED = 500;
  public static final int MOUSE_PRESSED = 501;
  public static final int MOUSE_RELEASED = 502;
  public static final int MOUSE_MOVED = 503;
  public static final int MOUSE_ENTERED = 504;
  public static final int MOUSE_EXITED = 505;
  public static final int MOUSE_DRAGGED = 506;

  private int x;
  private int y;
  private final int clickCount;
  private final boolean popupTrigger;

  public MouseEvent(
      Component source, int id, long when, int modifiers, int x, int y, int clickCount, boolean popupTrigger) {
    super(source, id, when, modifiers);
    this.x = x;
    this.y = y;
    this.clickCount = clickCount;
    this.popupTrigger = popupTrigger;
  }

  public int getX() {
    return x;
  }

  public int getY() {
    return y;
  }

  public Point getPoint() {
    return new Point(x, y);
  }

  public void translatePoint(int dx, int dy) {
    x += dx;
    y += dy;
  }

  public int getClickCount() {
    return clickCount;
  }

  public boolean isPopupTrigger() {
    return popupTrigger;
  }

  public String paramString() {
    String names = "MOUSE_CLICKED MOUSE_PRESSED MOUSE_RELEASED MOUSE_MOVED MOUSE_ENTERED MOUSE_EXITED MOUSE_DRAGGED";
    return EventNames.of(id, MOUSE_FIRST, names) + ",(" + x + "," + y + "),mods=" + modifiers + ",clickCount=" + clickCount;
  }
}
