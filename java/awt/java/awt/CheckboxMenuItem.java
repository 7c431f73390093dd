package java.awt;

import java.awt.event.ItemEvent;
import java.awt.event.ItemListener;

/** A menu item that is ticked or not. */
public class CheckboxMenuItem extends MenuItem implements ItemSelectable {
  private boolean state;
  private ItemListener itemListener;

  public CheckboxMenuItem() {
    this("", false);
  }

  public CheckboxMenuItem(String label) {
    this(label, false);
  }

  public CheckboxMenuItem(String label, boolean state) {
    super(label);
    this.state = state;
  }

  public boolean getState() {
    return state;
  }

  public void setState(boolean state) {
    this.state = state;
  }

  public Object[] getSelectedObjects() {
    return state ? new Object[] {getLabel()} : null;
  }

  public void addItemListener(ItemListener listener) {
    itemListener = selection.listening(AWTEvent.ITEM_EVENT_MASK, AWTEventMulticaster.add(itemListener, listener));
  }

  public void removeItemListener(ItemListener listener) {
    itemListener = selection.listening(AWTEvent.ITEM_EVENT_MASK, AWTEventMulticaster.remove(itemListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof ItemEvent) processItemEvent((ItemEvent) event);
    else super.processEvent(event);
  }

  protected void processItemEvent(ItemEvent event) {
    if (itemListener != null) itemListener.itemStateChanged(event);
  }

  public String paramString() {
    return super.paramString() + ",state=" + state;
  }
}
