package epocuke.awt;

import java.awt.Dimension;
import java.awt.List;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;

/** Works a List. The selection follows the highlight, unless several items may be selected. */
public final class ListPeer extends ItemsPeer {
  private static final int LEAST_WIDTH = 100;
  private static final int FRAME = 2;

  public ListPeer() {
    super("list");
  }

  native void create();

  public native void setMultiple(boolean isMultiple);

  public native void setSelected(int index, boolean isSelected);

  public native int[] selectedIndexes();

  public native void reveal(int index);

  /** -1 if there is none. */
  private native int itemAt(int top);

  private int rowHeight() {
    return metrics().getHeight() + 2;
  }

  public Dimension sizeFor(int rows) {
    return new Dimension(Math.max(LEAST_WIDTH, widestItem(font()) + 34), rows * rowHeight() + 2 * FRAME);
  }

  public Dimension naturalSize() {
    return sizeFor(((List) target).getRows());
  }

  boolean keyPressed(KeyEvent key) {
    List list = (List) target;
    int from = highlighted();
    int last = list.getItemCount() - 1;
    int page = Math.max(1, height / rowHeight());
    if (last < 0) return false;
    switch (key.getKeyCode()) {
      case KeyEvent.VK_UP: return highlight(Math.max(0, from - 1));
      case KeyEvent.VK_DOWN: return highlight(Math.min(last, from + 1));
      case KeyEvent.VK_PAGE_UP: return highlight(Math.max(0, from - page));
      case KeyEvent.VK_PAGE_DOWN: return highlight(Math.min(last, from + page));
      case KeyEvent.VK_HOME: return highlight(0);
      case KeyEvent.VK_END: return highlight(last);
    }
    if (from < 0 || !isActivating(key)) return false;
    pick(from);
    if (key.getKeyCode() == KeyEvent.VK_ENTER && !list.isMultipleMode()) postAction(list.getItem(from));
    return true;
  }

  boolean pointed(MouseEvent event) {
    int index = event.getID() == MouseEvent.MOUSE_PRESSED ? itemAt(event.getY()) : -1;
    if (index < 0) return false;
    moveTo(index);
    if (event.getClickCount() % 2 == 0) postAction(((List) target).getItem(index));
    else pick(index);
    return true;
  }

  /** Returns false at either end, so that the focus moves on. */
  private boolean highlight(int index) {
    if (index == highlighted()) return false;
    moveTo(index);
    if (!((List) target).isMultipleMode()) pick(index);
    return true;
  }

  private void pick(int index) {
    List list = (List) target;
    boolean wasSelected = list.isIndexSelected(index);
    if (wasSelected && !list.isMultipleMode()) return;
    setSelected(index, !wasSelected);
    postItem(index, !wasSelected);
  }
}
