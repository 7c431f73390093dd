package java.awt;

import epocuke.awt.ChoicePeer;
import java.awt.event.ItemEvent;
import java.awt.event.ItemListener;
import java.util.Vector;

/** One of several texts. Left and Right step through them, and Enter opens the list. */
public class Choice extends Component implements ItemSelectable {
  private final Vector items = new Vector();
  private int selected = -1;
  private ItemListener itemListener;

  public Choice() {
    super(new ChoicePeer());
  }

  public int getItemCount() {
    return countItems();
  }

  public int countItems() {
    return items.size();
  }

  public String getItem(int index) {
    return (String) items.elementAt(index);
  }

  public void add(String item) {
    addItem(item);
  }

  public void addItem(String item) {
    insertItem(item, items.size());
  }

  public void insert(String item, int index) {
    if (index < 0) throw new IllegalArgumentException("index less than zero.");
    insertItem(item, Math.min(index, items.size()));
  }

  private synchronized void insertItem(String item, int index) {
    if (item == null) throw new NullPointerException("cannot add null item to Choice");
    items.insertElementAt(item, index);
    ((ChoicePeer) peer).insert(index, item);
    if (selected < 0 || selected >= index) showSelected(0);
  }

  public void remove(String item) {
    if (!items.contains(item)) throw new IllegalArgumentException("item " + item + " not found in choice");
    remove(items.indexOf(item));
  }

  public synchronized void remove(int index) {
    items.removeElementAt(index);
    ((ChoicePeer) peer).delete(index, 1);
    if (items.isEmpty()) showSelected(-1);
    else if (selected >= index) showSelected(selected == index ? 0 : selected - 1);
  }

  public synchronized void removeAll() {
    ((ChoicePeer) peer).delete(0, items.size());
    items.removeAllElements();
    showSelected(-1);
  }

  public synchronized String getSelectedItem() {
    return selected < 0 ? null : getItem(selected);
  }

  public Object[] getSelectedObjects() {
    return selected < 0 ? null : new Object[] {getSelectedItem()};
  }

  public int getSelectedIndex() {
    return selected;
  }

  public synchronized void select(int index) {
    if (index < 0 || index >= items.size()) throw new IllegalArgumentException("illegal Choice item position: " + index);
    showSelected(index);
  }

  public synchronized void select(String item) {
    if (items.contains(item)) select(items.indexOf(item));
  }

  private void showSelected(int index) {
    selected = index;
    ((ChoicePeer) peer).moveTo(index);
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

  protected String paramString() {
    return super.paramString() + ",current=" + getSelectedItem();
  }
}
