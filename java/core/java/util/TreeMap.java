package java.util;

/** It keeps its entries in a sorted array. */
public class TreeMap<K, V> extends AbstractMap<K, V> {

  private final ArrayList<MapEntry<K, V>> entries = new ArrayList<MapEntry<K, V>>();
  private final Comparator<? super K> comparator;

  public TreeMap() {
    comparator = null;
  }

  public TreeMap(Comparator<? super K> comparator) {
    this.comparator = comparator;
  }

  public TreeMap(Map<? extends K, ? extends V> others) {
    this();
    putAll(others);
  }

  public Comparator<? super K> comparator() {
    return comparator;
  }

  public int size() {
    return entries.size();
  }

  public K firstKey() {
    return keyAt(0);
  }

  public K lastKey() {
    return keyAt(size() - 1);
  }

  public V put(K key, V value) {
    int index = search(key);
    if (index >= 0) return entries.get(index).setValue(value);
    entries.add(~index, new MapEntry<K, V>(key, value));
    return null;
  }

  public V remove(Object key) {
    int index = search((K) key);
    return index < 0 ? null : entries.remove(index).value;
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntrySet<K, V>(this) {
      List<MapEntry<K, V>> entries() {
        return new ArrayList<MapEntry<K, V>>(entries);
      }
    };
  }

  Entry<K, V> entryFor(Object key) {
    int index = search((K) key);
    return index < 0 ? null : entries.get(index);
  }

  private K keyAt(int index) {
    if (isEmpty()) throw new NoSuchElementException();
    return entries.get(index).key;
  }

  private int search(K key) {
    List<K> keys = new AbstractList<K>() {
      public int size() {
        return entries.size();
      }

      public K get(int index) {
        return entries.get(index).key;
      }
    };
    return Collections.binarySearch(keys, key, comparator);
  }
}
