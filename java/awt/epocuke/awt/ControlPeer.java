package epocuke.awt;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.ItemSelectable;
import java.awt.event.*;

/** A standard component. The host paints and describes it. */
public abstract class ControlPeer extends HeavyPeer {
  ControlPeer(String kind) {
    super(kind);
  }

  public boolean takesFocus() {
    return true;
  }

  /** These three return whether they used the event. */
  boolean keyPressed(KeyEvent key) {
    return false;
  }

  boolean keyTyped(char character) {
    return false;
  }

  boolean pointed(MouseEvent event) {
    return false;
  }

  public final void handle(InputEvent event) {
    boolean isUsed;
    if (event instanceof MouseEvent) isUsed = pointed((MouseEvent) event);
    else if (event.getID() == KeyEvent.KEY_TYPED) isUsed = keyTyped(((KeyEvent) event).getKeyChar());
    else isUsed = event.getID() == KeyEvent.KEY_PRESSED && keyPressed((KeyEvent) event);
    if (isUsed) event.consume();
  }

  static boolean isActivating(KeyEvent key) {
    return key.getKeyCode() == KeyEvent.VK_ENTER || key.getKeyCode() == KeyEvent.VK_SPACE;
  }

  final boolean isClick(MouseEvent event) {
    return event.getID() == MouseEvent.MOUSE_RELEASED && target.contains(event.getX(), event.getY());
  }

  final FontMetrics metrics() {
    return new PhoneFontMetrics(font());
  }

  /** The size of a line of text with so much added to its width and height. */
  final Dimension sizeAround(String text, int moreWidth, int moreHeight) {
    FontMetrics metrics = metrics();
    return new Dimension(metrics.stringWidth(text == null ? "" : text) + moreWidth, metrics.getHeight() + moreHeight);
  }

  final void postAction(String command) {
    Events.post(new ActionEvent(target, ActionEvent.ACTION_PERFORMED, command));
  }

  final void postItem(Object item, boolean isSelected) {
    int change = isSelected ? ItemEvent.SELECTED : ItemEvent.DESELECTED;
    Events.post(new ItemEvent((ItemSelectable) target, ItemEvent.ITEM_STATE_CHANGED, item, change));
  }
}
