package java.awt;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;

/** A command in a menu. The label "-" makes a separator. */
public class MenuItem extends MenuComponent {
  private String label;
  private String command;
  private MenuShortcut shortcut;
  private boolean enabled = true;
  private ActionListener actionListener;

  public MenuItem() {
    this("", null);
  }

  public MenuItem(String label) {
    this(label, null);
  }

  public MenuItem(String label, MenuShortcut shortcut) {
    this.label = label;
    this.shortcut = shortcut;
  }

  public void addNotify() {}

  public String getLabel() {
    return label;
  }

  public void setLabel(String label) {
    this.label = label;
  }

  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean isEnabled) {
    enable(isEnabled);
  }

  public void enable(boolean isEnabled) {
    if (isEnabled) enable();
    else disable();
  }

  public void enable() {
    enabled = true;
  }

  public void disable() {
    enabled = false;
  }

  public MenuShortcut getShortcut() {
    return shortcut;
  }

  public void setShortcut(MenuShortcut shortcut) {
    this.shortcut = shortcut;
  }

  public void deleteShortcut() {
    shortcut = null;
  }

  public String getActionCommand() {
    return command == null ? label : command;
  }

  public void setActionCommand(String command) {
    this.command = command;
  }

  protected final void enableEvents(long mask) {
    selection.enable(mask);
  }

  protected final void disableEvents(long mask) {
    selection.disable(mask);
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

  public String paramString() {
    return super.paramString() + ",label=" + label + (shortcut == null ? "" : ",shortcut=" + shortcut);
  }
}
