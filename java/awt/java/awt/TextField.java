package java.awt;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;

/** An editor of one line. Enter is its action. */
public class TextField extends TextComponent {
  private int columns;
  private char echoChar;
  private ActionListener actionListener;

  public TextField() {
    this("", 0);
  }

  public TextField(String text) {
    this(text, text == null ? 0 : text.length());
  }

  public TextField(int columns) {
    this("", columns);
  }

  public TextField(String text, int columns) {
    super(text, false);
    this.columns = columns;
  }

  public char getEchoChar() {
    return echoChar;
  }

  public void setEchoChar(char echo) {
    setEchoCharacter(echo);
  }

  public void setEchoCharacter(char echo) {
    echoChar = echo;
    editor.setSecret(echo != 0);
  }

  public boolean echoCharIsSet() {
    return echoChar != 0;
  }

  public int getColumns() {
    return columns;
  }

  public void setColumns(int columns) {
    if (columns < 0) throw new IllegalArgumentException("columns less than zero.");
    this.columns = columns;
    invalidate();
  }

  public Dimension getPreferredSize(int columnCount) {
    return preferredSize(columnCount);
  }

  public Dimension preferredSize(int columnCount) {
    return editor.sizeFor(1, columnCount);
  }

  public Dimension getMinimumSize(int columnCount) {
    return minimumSize(columnCount);
  }

  public Dimension minimumSize(int columnCount) {
    return editor.sizeFor(1, columnCount);
  }

  public void addActionListener(ActionListener listener) {
    actionListener = selection.listening(AWTEvent.ACTION_EVENT_MASK, AWTEventMulticaster.add(actionListener, listener));
  }

  public void removeActionListener(ActionListener listener) {
    actionListener =
        selection.listening(AWTEvent.ACTION_EVENT_MASK, AWTEventMulticaster.remove(actionListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof ActionEvent) processActionEvent((ActionEvent) event);
    else super.processEvent(event);
  }

  protected void processActionEvent(ActionEvent event) {
    if (actionListener != null) actionListener.actionPerformed(event);
  }

  protected String paramString() {
    return super.paramString() + (echoChar == 0 ? "" : ",echo=" + echoChar);
  }
}
