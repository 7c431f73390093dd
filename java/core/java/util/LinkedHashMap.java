package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> {

  private transient int additions;

  public LinkedHashMap() {}

  public LinkedHashMap(int capacity) {
    super(capacity);
  }

  public LinkedHashMap(Map<? extends K, ? extends V> others) {
    putAll(others);
  }

  void added(MapEntry<K, V> entry) {
    entry.age = additions++;
  }

  List<MapEntry<K, V>> inOrder() {
    List<MapEntry<K, V>> entries = super.inOrder();
    Collections.sort(
      entries,
      new Comparator<MapEntry<K, V>>() {
        public int compare(MapEntry<K, V> one, MapEntry<K, V> other) {
          return one.age - other.age;
        }
      }
    );
    return entries;
  }
}
