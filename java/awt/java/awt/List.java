package java.awt;

import epocuke.awt.ListPeer;
import java.awt.event.*;
import java.util.Vector;

/** A scrolling list of texts, of which one or several may be selected. */
public class List extends Component implements ItemSelectable {
  private static final int USUAL_ROWS = 4;

  private final Vector items = new Vector();
  private final ListPeer view = (ListPeer) peer;
  private final int rows;
  private boolean multiple;
  private int visibleIndex = -1;
  private ActionListener actionListener;
  private ItemListener itemListener;

  public List() {
    this(0, false);
  }

  public List(int rows) {
    this(rows, false);
  }

  public List(int rows, boolean multiple) {
    super(new ListPeer());
    this.rows = rows == 0 ? USUAL_ROWS : rows;
    this.multiple = multiple;
    view.setMultiple(multiple);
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

  public synchronized String[] getItems() {
    String[] all = new String[items.size()];
    items.copyInto(all);
    return all;
  }

  public void add(String item) {
    addItem(item);
  }

  public void addItem(String item) {
    addItem(item, -1);
  }

  public void add(String item, int index) {
    addItem(item, index);
  }

  public synchronized void addItem(String item, int index) {
    int at = index < 0 || index > items.size() ? items.size() : index;
    String text = item == null ? "" : item;
    items.insertElementAt(text, at);
    view.insert(at, text);
  }

  public synchronized void replaceItem(String item, int index) {
    remove(index);
    add(item, index);
  }

  public void removeAll() {
    clear();
  }

  public synchronized void clear() {
    view.delete(0, items.size());
    items.removeAllElements();
  }

  public synchronized void remove(String item) {
    if (!items.contains(item)) throw new IllegalArgumentException("item " + item + " not found in list");
    remove(items.indexOf(item));
  }

  public void remove(int index) {
    delItem(index);
  }

  public void delItem(int index) {
    delItems(index, index);
  }

  public synchronized void delItems(int first, int last) {
    for (int index = last; index >= first; index--) {
      items.removeElementAt(index);
      view.delete(index, 1);
    }
  }

  public int getSelectedIndex() {
    int[] indexes = getSelectedIndexes();
    return indexes.length == 1 ? indexes[0] : -1;
  }

  public int[] getSelectedIndexes() {
    return view.selectedIndexes();
  }

  public synchronized String getSelectedItem() {
    int index = getSelectedIndex();
    return index < 0 ? null : getItem(index);
  }

  public synchronized String[] getSelectedItems() {
    int[] indexes = getSelectedIndexes();
    String[] selected = new String[indexes.length];
    for (int each = 0; each < indexes.length; each++) selected[each] = getItem(indexes[each]);
    return selected;
  }

  public Object[] getSelectedObjects() {
    return getSelectedItems();
  }

  public void select(int index) {
    view.setSelected(index, true);
  }

  public void deselect(int index) {
    view.setSelected(index, false);
  }

  public boolean isIndexSelected(int index) {
    return isSelected(index);
  }

  public boolean isSelected(int index) {
    for (int selected : getSelectedIndexes()) if (selected == index) return true;
    return false;
  }

  public int getRows() {
    return rows;
  }

  public boolean isMultipleMode() {
    return allowsMultipleSelections();
  }

  public boolean allowsMultipleSelections() {
    return multiple;
  }

  public void setMultipleMode(boolean multiple) {
    setMultipleSelections(multiple);
  }

  public void setMultipleSelections(boolean multiple) {
    this.multiple = multiple;
    view.setMultiple(multiple);
  }

  public int getVisibleIndex() {
    return visibleIndex;
  }

  public void makeVisible(int index) {
    visibleIndex = index;
    view.reveal(index);
  }

  public Dimension getPreferredSize(int rowCount) {
    return preferredSize(rowCount);
  }

  public Dimension preferredSize(int rowCount) {
    return view.sizeFor(rowCount);
  }

  public Dimension getMinimumSize(int rowCount) {
    return minimumSize(rowCount);
  }

  public Dimension minimumSize(int rowCount) {
    return view.sizeFor(rowCount);
  }

  public void addItemListener(ItemListener listener) {
    itemListener = selection.listening(AWTEvent.ITEM_EVENT_MASK, AWTEventMulticaster.add(itemListener, listener));
  }

  public void removeItemListener(ItemListener listener) {
    itemListener = selection.listening(AWTEvent.ITEM_EVENT_MASK, AWTEventMulticaster.remove(itemListener, listener));
  }

  public void addActionListener(ActionListener listener) {
    actionListener = selection.listening(AWTEvent.ACTION_EVENT_MASK, AWTEventMulticaster.add(actionListener, listener));
  }

  public void removeActionListener(ActionListener listener) {
    actionListener =
        selection.listening(AWTEvent.ACTION_EVENT_MASK, AWTEventMulticaster.remove(actionListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof ItemEvent) processItemEvent((ItemEvent) event);
    else if (event instanceof ActionEvent) processActionEvent((ActionEvent) event);
    else super.processEvent(event);
  }

  protected void processItemEvent(ItemEvent event) {
    if (itemListener != null) itemListener.itemStateChanged(event);
  }

  protected void processActionEvent(ActionEvent event) {
    if (actionListener != null) actionListener.actionPerformed(event);
  }

  protected String paramString() {
    return super.paramString() + ",selected=" + getSelectedItem();
  }
}
