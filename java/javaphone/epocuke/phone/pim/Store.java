package epocuke.phone.pim;

import java.util.NoSuchElementException;
import javax.pim.database.DatabaseException;
import javax.pim.database.Item;
import javax.pim.database.ItemField;
import javax.pim.database.Iterator;

/** An open contacts database or calendar. */
public final class Store {
  public static final int CONTACTS = 0;
  public static final int CALENDAR = 1;

  /** The field in which a stored item carries its id. */
  private static final String LOCAL_ID = "X-SYMBIAN-LUID";

  private final int which;
  private boolean isClosed;

  public Store(int which) {
    this.which = which;
  }

  public Item add(Item item) {
    return itemWithId(add(open(), ItemCoding.encode(item)));
  }

  public void update(Item item) {
    update(open(), idOf(item), ItemCoding.encode(item));
  }

  public void delete(Item item) {
    delete(open(), idOf(item));
  }

  public Iterator all() {
    return new Found(ids(open()));
  }

  public Iterator search(String fieldName, String text) {
    return new Found(search(open(), fieldName, text));
  }

  public Iterator between(long from, long to) {
    open();
    return new Found(entriesBetween(from, to));
  }

  public void close() {
    isClosed = true;
  }

  private int open() {
    if (isClosed) throw new DatabaseException("The database is closed");
    return which;
  }

  private static int idOf(Item item) {
    ItemField id = item.getField(LOCAL_ID);
    if (id == null) throw new DatabaseException("The item did not come from a database");
    return id.getInt();
  }

  private Item itemWithId(int id) {
    Item item = ItemCoding.decode(read(which, id));
    item.addField(new ItemField(LOCAL_ID, id));
    return item;
  }

  private static native int[] ids(int which);

  private static native int[] search(int which, String fieldName, String text);

  private static native int[] entriesBetween(long from, long to);

  private static native boolean has(int which, int id);

  private static native String[] read(int which, int id);

  private static native int add(int which, String[] item);

  private static native void update(int which, int id, String[] item);

  private static native void delete(int which, int id);

  /** Each item is read when its turn comes. One that has been deleted by then is passed over. */
  private final class Found implements Iterator {
    private final int[] ids;
    private int position;
    private Item last;

    Found(int[] ids) {
      this.ids = ids;
    }

    public boolean hasNext() {
      while (position < ids.length && !has(open(), ids[position])) position++;
      return position < ids.length;
    }

    public Item next() {
      if (!hasNext()) throw new NoSuchElementException();
      return last = itemWithId(ids[position++]);
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      delete(last);
      last = null;
    }
  }
}
