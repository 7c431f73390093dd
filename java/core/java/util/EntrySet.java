package java.util;

/** The entries of one of our maps. An iterator goes over those that there were when it was made. */
abstract class EntrySet<K, V> extends AbstractSet<Map.Entry<K, V>> {

  private final Map<K, V> map;

  EntrySet(Map<K, V> map) {
    this.map = map;
  }

  /** A list of its own for each caller. */
  abstract List<MapEntry<K, V>> entries();

  public int size() {
    return map.size();
  }

  public Iterator<Map.Entry<K, V>> iterator() {
    final Iterator<MapEntry<K, V>> entries = entries().iterator();
    return new Iterator<Map.Entry<K, V>>() {
      private int expectedSize = map.size();
      private MapEntry<K, V> last;

      public boolean hasNext() {
        return entries.hasNext();
      }

      public Map.Entry<K, V> next() {
        if (map.size() != expectedSize) throw new ConcurrentModificationException();
        return last = entries.next();
      }

      public void remove() {
        if (last == null) throw new IllegalStateException();
        map.remove(last.key);
        last = null;
        expectedSize--;
      }
    };
  }
}
