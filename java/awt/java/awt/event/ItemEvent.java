package java.awt.event;

import java.awt.AWTEvent;
import java.awt.ItemSelectable;

/** An item was selected or deselected. */
public class ItemEvent extends AWTEvent {
  public static final int ITEM_FIRST = 701;
  public static final int ITEM_LAST = 701;
  public static final int ITEM_STATE_CHANGED = 701;
  public static final int SELECTED = 1;
  public static final int DESELECTED = 2;

  private final Object item;
  private final int stateChange;

  public ItemEvent(ItemSelectable source, int id, Object item, int stateChange) {
    super(source, id);
    this.item = item;
    this.stateChange = stateChange;
  }

  public ItemSelectable getItemSelectable() {
    return (ItemSelectable) source;
  }

  public Object getItem() {
    return item;
  }

  public int getStateChange() {
    return stateChange;
  }

  public String paramString() {
    String change = EventNames.of(stateChange, SELECTED, "SELECTED DESELECTED");
    return EventNames.of(id, ITEM_FIRST, "ITEM_STATE_CHANGED") + ",item=" + item + ",stateChange=" + change;
  }
}
