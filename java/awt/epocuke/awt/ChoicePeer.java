package epocuke.awt;

import java.awt.Choice;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;

/** Works a Choice. */
public final class ChoicePeer extends ItemsPeer {
  public ChoicePeer() {
    super("choice");
  }

  native void create();

  public Dimension naturalSize() {
    return sizeAround("", widestItem(font()) + 30, 7);
  }

  boolean keyPressed(KeyEvent key) {
    if (isActivating(key)) return openList();
    int count = ((Choice) target).getItemCount();
    int step = key.getKeyCode() == KeyEvent.VK_LEFT ? -1 : key.getKeyCode() == KeyEvent.VK_RIGHT ? 1 : 0;
    if (step == 0 || count == 0) return false;
    choose((highlighted() + step + count) % count);
    return true;
  }

  boolean pointed(MouseEvent event) {
    return isClick(event) && openList();
  }

  private boolean openList() {
    Menus.openChoice(this, (Choice) target);
    return true;
  }

  void choose(int index) {
    Choice choice = (Choice) target;
    if (index >= choice.getItemCount()) return;
    choice.select(index);
    postItem(choice.getItem(index), true);
  }
}
