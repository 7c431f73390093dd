package java.util;

import epocuke.Vm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/** Its table grows as a desktop JVM's does, so its entries come in the same order. */
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {

  private static final int MAX_INITIAL_BUCKETS = 1 << 20;

  private final float loadFactor;
  private transient MapEntry<K, V>[] table;
  private transient int size;

  public HashMap() {
    this(16);
  }

  public HashMap(int capacity) {
    this(capacity, 0.75f);
  }

  public HashMap(int capacity, float loadFactor) {
    if (capacity < 0 || !(loadFactor > 0)) throw new IllegalArgumentException();
    this.loadFactor = loadFactor;
    int buckets = 1;
    while (buckets < Math.min(capacity, MAX_INITIAL_BUCKETS)) buckets *= 2;
    table = new MapEntry[buckets];
  }

  public HashMap(Map<? extends K, ? extends V> others) {
    this(others.isEmpty() ? 16 : (int) (others.size() / 0.75f + 1));
    putAll(others);
  }

  public int size() {
    return size;
  }

  public V put(K key, V value) {
    MapEntry<K, V> entry = entryFor(key);
    if (entry != null) return entry.setValue(value);
    entry = new MapEntry<K, V>(key, value);
    entry.hash = spread(key);
    link(entry);
    added(entry);
    if (++size > table.length * loadFactor) grow();
    return null;
  }

  public V remove(Object key) {
    MapEntry<K, V> entry = entryFor(key);
    if (entry == null) return null;
    MapEntry.unlink(table, entry.hash & (table.length - 1), entry);
    size--;
    return entry.value;
  }

  public void clear() {
    table = new MapEntry[table.length];
    size = 0;
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntrySet<K, V>(this) {
      List<MapEntry<K, V>> entries() {
        return inOrder();
      }
    };
  }

  public Object clone() {
    HashMap<K, V> copy = Vm.shallowCopy(this);
    copy.clear();
    copy.putAll(this);
    return copy;
  }

  MapEntry<K, V> entryFor(Object key) {
    int hash = spread(key);
    return MapEntry.find(table[hash & (table.length - 1)], hash, key);
  }

  void added(MapEntry<K, V> entry) {}

  List<MapEntry<K, V>> inOrder() {
    return byBucket();
  }

  private List<MapEntry<K, V>> byBucket() {
    List<MapEntry<K, V>> entries = new ArrayList<MapEntry<K, V>>(size);
    for (MapEntry<K, V> first : table) for (
      MapEntry<K, V> entry = first;
      entry != null;
      entry = entry.next
    ) entries.add(entry);
    return entries;
  }

  private static int spread(Object key) {
    int hash = Objects.hashCode(key);
    return hash ^ (hash >>> 16);
  }

  private void link(MapEntry<K, V> entry) {
    int bucket = entry.hash & (table.length - 1);
    MapEntry<K, V> last = table[bucket];
    while (last != null && last.next != null) last = last.next;
    if (last == null) table[bucket] = entry;
    else last.next = entry;
    entry.next = null;
  }

  private void grow() {
    List<MapEntry<K, V>> entries = byBucket();
    table = new MapEntry[table.length * 2];
    for (MapEntry<K, V> entry : entries) link(entry);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialMaps.write(out, table.length, this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    table = new MapEntry[in.readInt()];
    SerialMaps.read(in, this);
  }
}
