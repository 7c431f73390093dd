package java.awt.event;

import java.awt.Component;
import java.awt.Rectangle;

/** Part of a component is to be painted or updated. */
public class PaintEvent extends ComponentEvent {
  public static final int PAINT_FIRST = 800;
  public static final int PAINT_LAST = 801;
  public static final int PAINT = 800;
  public static final int UPDATE = 801;

  private Rectangle updateRect;

  public PaintEvent(Component source, int id, Rectangle updateRect) {
    super(source, id);
    this.updateRect = updateRect;
  }

  public Rectangle getUpdateRect() {
    return updateRect;
  }

  public void setUpdateRect(Rectangle updateRect) {
    this.updateRect = updateRect;
  }

  public String paramString() {
    return EventNames.of(id, PAINT_FIRST, "PAINT UPDATE") + ",updateRect=" + updateRect;
  }
}
