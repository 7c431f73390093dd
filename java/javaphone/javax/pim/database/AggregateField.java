package javax.pim.database;

import java.util.Vector;

/** A field that is made of parts in a fixed order, such as a name or an address. */
public class AggregateField extends ItemField {
  private final Vector<ItemField> parts = new Vector<ItemField>();

  public AggregateField(String name) {
    super(name);
  }

  public int getType() {
    return AGGREGATE;
  }

  public void addField(ItemField part) {
    if (part == null) throw new NullPointerException();
    parts.addElement(part);
  }

  /** Empty parts fill any gap before it. */
  public void setField(int index, ItemField part) {
    while (parts.size() <= index) addField(new ItemField(getName(), ""));
    if (part != null) parts.setElementAt(part, index);
    else parts.setElementAt(new ItemField(getName(), ""), index);
  }

  /** Null beyond the last part. */
  public ItemField getField(int index) {
    return index < parts.size() ? parts.elementAt(index) : null;
  }

  public ItemField[] getFields() {
    ItemField[] all = new ItemField[parts.size()];
    parts.copyInto(all);
    return all;
  }

  /** The parts with semicolons between, without any empty ones at the end. */
  public String getString() {
    int count = parts.size();
    while (count > 0 && getField(count - 1).getString().length() == 0) count--;
    StringBuffer text = new StringBuffer();
    for (int index = 0; index < count; index++) text.append(index > 0 ? ";" : "").append(getField(index).getString());
    return text.toString();
  }

  /** The text becomes the only part. */
  public void setString(String text) {
    parts.removeAllElements();
    addField(new ItemField(getName(), text));
  }
}
