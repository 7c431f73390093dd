package epocuke.awt;

import static java.awt.event.AdjustmentEvent.*;

import java.awt.Dimension;
import java.awt.Scrollbar;
import java.awt.event.AdjustmentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;

/** Works a Scrollbar. */
public final class ScrollbarPeer extends ControlPeer {
  public static final int THICKNESS = 12;

  private static final int USUAL_LENGTH = 50;

  private boolean isOfPane;
  /** While the thumb is being dragged: the value, less that which the pointer is level with. */
  private Integer grip;

  public ScrollbarPeer() {
    super("scrollbar");
  }

  native void create();

  public native void show(boolean isVertical, int value, int visibleAmount, int minimum, int maximum);

  /** The type of adjustment that a press there makes. */
  private native int partAt(int left, int top);

  /** The value that would put the start of the thumb there. It may be out of range. */
  private native int valueAt(int left, int top);

  /** A scroll pane's bars cover its child, and leave the focus where it is. */
  public void belongToPane() {
    isOfPane = true;
  }

  public void open(Peer container, boolean isInFront) {
    super.open(container, isInFront);
    if (isOfPane) keepInFront();
  }

  public boolean takesFocus() {
    return !isOfPane;
  }

  private boolean isVertical() {
    return ((Scrollbar) target).getOrientation() == Scrollbar.VERTICAL;
  }

  public Dimension naturalSize() {
    return isVertical() ? new Dimension(THICKNESS, USUAL_LENGTH) : new Dimension(USUAL_LENGTH, THICKNESS);
  }

  boolean keyPressed(KeyEvent key) {
    int code = key.getKeyCode();
    if (code == (isVertical() ? KeyEvent.VK_UP : KeyEvent.VK_LEFT)) return step(UNIT_DECREMENT);
    if (code == (isVertical() ? KeyEvent.VK_DOWN : KeyEvent.VK_RIGHT)) return step(UNIT_INCREMENT);
    if (code == KeyEvent.VK_PAGE_UP) return step(BLOCK_DECREMENT);
    if (code == KeyEvent.VK_PAGE_DOWN) return step(BLOCK_INCREMENT);
    if (code == KeyEvent.VK_HOME) return adjust(TRACK, Integer.MIN_VALUE);
    return code == KeyEvent.VK_END && adjust(TRACK, Integer.MAX_VALUE);
  }

  boolean pointed(MouseEvent event) {
    int level = valueAt(event.getX(), event.getY());
    if (event.getID() == MouseEvent.MOUSE_DRAGGED && grip != null) return adjust(TRACK, level + grip);
    if (event.getID() != MouseEvent.MOUSE_PRESSED) return false;
    int part = partAt(event.getX(), event.getY());
    grip = part == TRACK ? (Integer) (((Scrollbar) target).getValue() - level) : null;
    return part == TRACK || step(part);
  }

  private boolean step(int type) {
    Scrollbar bar = (Scrollbar) target;
    int distance = type == UNIT_INCREMENT || type == UNIT_DECREMENT ? bar.getUnitIncrement() : bar.getBlockIncrement();
    return adjust(type, bar.getValue() + (type == UNIT_INCREMENT || type == BLOCK_INCREMENT ? distance : -distance));
  }

  private boolean adjust(int type, int value) {
    Scrollbar bar = (Scrollbar) target;
    int before = bar.getValue();
    bar.setValue(value);
    if (bar.getValue() != before) Events.post(new AdjustmentEvent(bar, ADJUSTMENT_VALUE_CHANGED, type, bar.getValue()));
    return true;
  }
}
