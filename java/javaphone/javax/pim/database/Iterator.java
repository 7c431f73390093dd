package javax.pim.database;

/** The items that a search found. With its base, it links whether a caller expects an `Item` or an `Object`. */
public interface Iterator extends java.util.Iterator<Item> {
  boolean hasNext();

  Item next();
}
