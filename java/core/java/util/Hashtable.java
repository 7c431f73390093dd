package java.util;

import epocuke.Vm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/** Its table grows as a desktop JVM's does, so its entries come in the same order. */
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {

  private static final long serialVersionUID = 1421746759512286392L;

  private final float loadFactor;
  private int threshold;
  private transient MapEntry<K, V>[] table;
  private transient int count;

  public Hashtable() {
    this(11);
  }

  public Hashtable(int capacity) {
    this(capacity, 0.75f);
  }

  public Hashtable(int capacity, float loadFactor) {
    if (capacity < 0 || !(loadFactor > 0)) throw new IllegalArgumentException();
    this.loadFactor = loadFactor;
    startTable(Math.max(capacity, 1));
  }

  public Hashtable(Map<? extends K, ? extends V> others) {
    this(Math.max(2 * others.size(), 11));
    putAll(others);
  }

  public int size() {
    return count;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public Enumeration<K> keys() {
    return Collections.enumeration(new ArrayList<K>(view().keySet()));
  }

  public Enumeration<V> elements() {
    return Collections.enumeration(new ArrayList<V>(view().values()));
  }

  public synchronized boolean contains(Object value) {
    return view().containsValue(Objects.requireNonNull(value));
  }

  public boolean containsValue(Object value) {
    return contains(value);
  }

  public synchronized boolean containsKey(Object key) {
    return entryFor(key) != null;
  }

  public synchronized V get(Object key) {
    MapEntry<K, V> entry = entryFor(key);
    return entry == null ? null : entry.value;
  }

  public synchronized V put(K key, V value) {
    if (value == null) throw new NullPointerException();
    MapEntry<K, V> entry = entryFor(key);
    if (entry != null) return entry.setValue(value);
    if (count >= threshold) rehash();
    entry = new MapEntry<K, V>(key, value);
    entry.hash = key.hashCode();
    link(entry);
    count++;
    return null;
  }

  public synchronized V remove(Object key) {
    MapEntry<K, V> entry = entryFor(key);
    if (entry == null) return null;
    MapEntry.unlink(table, bucketOf(entry.hash), entry);
    count--;
    return entry.value;
  }

  public void putAll(Map<? extends K, ? extends V> others) {
    view().putAll(others);
  }

  public synchronized void clear() {
    startTable(table.length);
    count = 0;
  }

  public synchronized Object clone() {
    Hashtable<K, V> copy = Vm.shallowCopy(this);
    copy.startTable(table.length);
    List<MapEntry<K, V>> entries = inOrder();
    Collections.reverse(entries);
    for (MapEntry<K, V> entry : entries) {
      MapEntry<K, V> twin = new MapEntry<K, V>(entry.key, entry.value);
      twin.hash = entry.hash;
      copy.link(twin);
    }
    return copy;
  }

  public Set<K> keySet() {
    return view().keySet();
  }

  public Collection<V> values() {
    return view().values();
  }

  public Set<Entry<K, V>> entrySet() {
    return view().entrySet();
  }

  public boolean equals(Object other) {
    return other == this || view().equals(other);
  }

  public int hashCode() {
    return view().hashCode();
  }

  public String toString() {
    return AbstractMap.describe(this, view().entrySet());
  }

  protected void rehash() {
    List<MapEntry<K, V>> entries = inOrder();
    startTable(table.length * 2 + 1);
    for (MapEntry<K, V> entry : entries) link(entry);
  }

  private void startTable(int buckets) {
    table = new MapEntry[buckets];
    threshold = (int) (buckets * loadFactor);
  }

  private int bucketOf(int hash) {
    return (hash & Integer.MAX_VALUE) % table.length;
  }

  private MapEntry<K, V> entryFor(Object key) {
    int hash = key.hashCode();
    return MapEntry.find(table[bucketOf(hash)], hash, key);
  }

  private void link(MapEntry<K, V> entry) {
    int bucket = bucketOf(entry.hash);
    entry.next = table[bucket];
    table[bucket] = entry;
  }

  private synchronized List<MapEntry<K, V>> inOrder() {
    List<MapEntry<K, V>> entries = new ArrayList<MapEntry<K, V>>(count);
    for (int bucket = table.length - 1; bucket >= 0; bucket--) for (
      MapEntry<K, V> entry = table[bucket];
      entry != null;
      entry = entry.next
    ) entries.add(entry);
    return entries;
  }

  /** The same table with all that AbstractMap can do. */
  private Map<K, V> view() {
    return new AbstractMap<K, V>() {
      public V put(K key, V value) {
        return Hashtable.this.put(key, value);
      }

      public Set<Entry<K, V>> entrySet() {
        return new EntrySet<K, V>(Hashtable.this) {
          List<MapEntry<K, V>> entries() {
            return inOrder();
          }
        };
      }

      public boolean containsKey(Object key) {
        return Hashtable.this.containsKey(key);
      }
    };
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialMaps.write(out, table.length, view());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    startTable(in.readInt());
    SerialMaps.read(in, this);
  }
}
