package java.util;

class MapEntry<K, V> implements Map.Entry<K, V> {

  final K key;
  V value;
  int hash;
  /** In a linked map, how many were added before it. */
  int age;
  /** In the same bucket. */
  MapEntry<K, V> next;

  MapEntry(K key, V value) {
    this.key = key;
    this.value = value;
  }

  public K getKey() {
    return key;
  }

  public V getValue() {
    return value;
  }

  public V setValue(V replacement) {
    V old = value;
    value = replacement;
    return old;
  }

  public boolean equals(Object other) {
    return (
      other instanceof Map.Entry &&
      Objects.equals(key, ((Map.Entry<?, ?>) other).getKey()) &&
      Objects.equals(value, ((Map.Entry<?, ?>) other).getValue())
    );
  }

  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value);
  }

  public String toString() {
    return key + "=" + value;
  }

  /** The entry with this key among `first` and those that follow it. */
  static <K, V> MapEntry<K, V> find(MapEntry<K, V> first, int hash, Object key) {
    while (
      first != null && !(first.hash == hash && (first.key == key || (key != null && key.equals(first.key))))
    ) first = first.next;
    return first;
  }

  static <K, V> void unlink(MapEntry<K, V>[] table, int bucket, MapEntry<K, V> entry) {
    if (table[bucket] == entry) table[bucket] = entry.next;
    else for (MapEntry<K, V> each = table[bucket]; each != null; each = each.next) if (each.next == entry) each.next =
      entry.next;
  }
}
