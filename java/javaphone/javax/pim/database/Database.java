package javax.pim.database;

/** What the address book and the calendar have in common. */
public interface Database {
  /** Gives the item as it was stored, which is the one to update or delete. */
  Item addItem(Item item) throws DatabaseException;

  void updateItem(Item item) throws DatabaseException;

  void deleteItem(Item item) throws DatabaseException;

  /** Oldest first. */
  Iterator items() throws DatabaseException;

  /** Those that have the text anywhere in a field of that name. Case and accents do not count. */
  Iterator items(String fieldName, String text) throws DatabaseException;

  void close() throws DatabaseException;
}
