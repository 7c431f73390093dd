package javax.pim.database;

import java.util.Vector;

/** A record of a database. It is a copy: a change counts once it is given to `Database.updateItem`. */
public class Item {
  private final Vector<ItemField> fields = new Vector<ItemField>();

  public void addField(ItemField field) {
    if (field == null) throw new NullPointerException();
    fields.addElement(field);
  }

  /** The same as `addField`. */
  public void addItem(ItemField field) {
    addField(field);
  }

  /** It takes the place of all the fields of its name. */
  public void setField(ItemField field) {
    for (ItemField old : getFields(field.getName())) removeField(old);
    addField(field);
  }

  public void removeField(ItemField field) {
    fields.removeElement(field);
  }

  /** The first of that name, or null. */
  public ItemField getField(String name) {
    ItemField[] named = getFields(name);
    return named.length == 0 ? null : named[0];
  }

  public ItemField[] getFields(String name) {
    Vector<ItemField> named = new Vector<ItemField>();
    for (ItemField field : getFields()) {
      if (field.getName().equalsIgnoreCase(name)) named.addElement(field);
    }
    return arrayOf(named);
  }

  public ItemField[] getFields() {
    return arrayOf(fields);
  }

  public String toString() {
    return fields.toString();
  }

  private static ItemField[] arrayOf(Vector<ItemField> some) {
    ItemField[] array = new ItemField[some.size()];
    some.copyInto(array);
    return array;
  }
}
