package java.awt;

import epocuke.awt.TextPeer;
import java.awt.event.TextEvent;
import java.awt.event.TextListener;

/** What text fields and text areas share. The text, caret and selection are the peer's. */
public class TextComponent extends Component {
  final transient TextPeer editor = (TextPeer) peer;
  protected transient TextListener textListener;
  private boolean editable = true;

  TextComponent(String text, boolean isArea) {
    super(new TextPeer(isArea));
    editor.setText(text);
  }

  public void setText(String text) {
    editor.setText(text);
  }

  public String getText() {
    return editor.text();
  }

  public String getSelectedText() {
    return editor.text().substring(getSelectionStart(), getSelectionEnd());
  }

  public boolean isEditable() {
    return editable;
  }

  public void setEditable(boolean editable) {
    this.editable = editable;
    editor.setEditable(editable);
  }

  public int getSelectionStart() {
    return editor.selectionStart();
  }

  public void setSelectionStart(int start) {
    select(start, getSelectionEnd());
  }

  public int getSelectionEnd() {
    return editor.selectionEnd();
  }

  public void setSelectionEnd(int end) {
    select(getSelectionStart(), end);
  }

  public void select(int start, int end) {
    editor.select(start, Math.max(start, end));
  }

  public void selectAll() {
    editor.select(0, Integer.MAX_VALUE);
  }

  public void setCaretPosition(int position) {
    if (position < 0) throw new IllegalArgumentException("position less than zero.");
    editor.select(position, position);
  }

  public int getCaretPosition() {
    return editor.caret();
  }

  public void addTextListener(TextListener listener) {
    textListener = selection.listening(AWTEvent.TEXT_EVENT_MASK, AWTEventMulticaster.add(textListener, listener));
  }

  public void removeTextListener(TextListener listener) {
    textListener = selection.listening(AWTEvent.TEXT_EVENT_MASK, AWTEventMulticaster.remove(textListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof TextEvent) processTextEvent((TextEvent) event);
    else super.processEvent(event);
  }

  protected void processTextEvent(TextEvent event) {
    if (textListener != null) textListener.textValueChanged(event);
  }

  protected String paramString() {
    String selected = ",selection=" + getSelectionStart() + "-" + getSelectionEnd();
    return super.paramString() + ",text=" + getText() + (editable ? ",editable" : "") + selected;
  }
}
