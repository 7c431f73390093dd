package epocuke.awt;

import static java.awt.event.KeyEvent.*;

import java.awt.*;
import java.awt.datatransfer.*;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.TextEvent;
import java.io.IOException;

/** Works a TextField or TextArea. The host's editor keeps the text. */
public final class TextPeer extends ControlPeer {
  private static final int USUAL_ROWS = 10;
  private static final int USUAL_COLUMNS = 60;

  private final boolean isArea;

  public TextPeer(boolean isArea) {
    super(isArea ? "text" : "textfield");
    this.isArea = isArea;
    setWrapping(isArea);
  }

  native void create();

  private native void setWrapping(boolean wraps);

  public native void setEditable(boolean isEditable);

  public native void setSecret(boolean isSecret);

  public native String text();

  /** Leaves the caret after the new text. Positions beyond the text stand for its ends, here and in select. */
  private native void splice(String text, int start, int end);

  /** The caret goes to the end. */
  public native void select(int start, int end);

  public native int selectionStart();

  public native int selectionEnd();

  public native int caret();

  /** Moves the caret as the key does. Returns false if it leads out of the text. */
  private native boolean move(int keyCode, boolean isSelecting);

  private native void moveToPoint(int left, int top, boolean isSelecting);

  public void setText(String text) {
    replace(text, 0, Integer.MAX_VALUE);
    if (isArea) select(0, 0);
  }

  public void replace(String text, int start, int end) {
    splice(text == null ? "" : text, start, end);
    if (isOpen() && interest.includes(AWTEvent.TEXT_EVENT_MASK)) {
      Events.post(new TextEvent(target, TextEvent.TEXT_VALUE_CHANGED));
    }
  }

  public Dimension sizeFor(int rows, int columns) {
    FontMetrics metrics = metrics();
    return new Dimension(columns * metrics.charWidth('0') + (isArea ? 18 : 12), rows * (metrics.getHeight() + 1) + 6);
  }

  public Dimension naturalSize() {
    if (isArea) {
      TextArea area = (TextArea) target;
      boolean isSized = area.getRows() > 0 && area.getColumns() > 0;
      return isSized ? sizeFor(area.getRows(), area.getColumns()) : sizeFor(USUAL_ROWS, USUAL_COLUMNS);
    }
    int columns = ((TextField) target).getColumns();
    return sizeFor(1, columns > 0 ? columns : Math.max(1, text().length()));
  }

  boolean keyPressed(KeyEvent key) {
    if (key.isControlDown()) return command(key.getKeyCode());
    boolean hasSelection = selectionStart() < selectionEnd();
    switch (key.getKeyCode()) {
      case VK_BACK_SPACE: return edit("", selectionStart() - (hasSelection ? 0 : 1), selectionEnd());
      case VK_DELETE: return edit("", selectionStart(), selectionEnd() + (hasSelection ? 0 : 1));
      case VK_ENTER:
        if (isArea) return type("\n");
        postAction(text());
        return true;
      default: return key.isActionKey() && move(key.getKeyCode(), key.isShiftDown());
    }
  }

  boolean keyTyped(char character) {
    return !Character.isISOControl(character) && type(String.valueOf(character));
  }

  boolean pointed(MouseEvent event) {
    boolean isDrag = event.getID() == MouseEvent.MOUSE_DRAGGED;
    if (!isDrag && event.getID() != MouseEvent.MOUSE_PRESSED) return false;
    moveToPoint(event.getX(), event.getY(), isDrag);
    return true;
  }

  private boolean type(String text) {
    return edit(text, selectionStart(), selectionEnd());
  }

  private boolean edit(String text, int start, int end) {
    boolean changes = text.length() > 0 || Math.max(0, start) < Math.min(end, text().length());
    if (changes && ((TextComponent) target).isEditable()) replace(text, start, end);
    return true;
  }

  private boolean command(int key) {
    Clipboard clipboard = target.getToolkit().getSystemClipboard();
    if (key == VK_A) select(0, Integer.MAX_VALUE);
    else if (key == VK_V) type(isArea ? textOn(clipboard) : textOn(clipboard).replace('\n', ' '));
    else if (key != VK_C && key != VK_X) return false;
    else if (selectionStart() < selectionEnd()) {
      clipboard.setContents(new StringSelection(text().substring(selectionStart(), selectionEnd())), null);
      if (key == VK_X) type("");
    }
    return true;
  }

  private static String textOn(Clipboard clipboard) {
    Transferable contents = clipboard.getContents(null);
    try {
      return contents == null ? "" : (String) contents.getTransferData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException | IOException notText) {
      return "";
    }
  }
}
