package java.util;

import java.io.Serializable;

/** A set that is the keys of a map. */
abstract class KeysOfMap<E> extends AbstractSet<E> implements Serializable {

  Map<E, Boolean> map;

  KeysOfMap(Map<E, Boolean> map) {
    this.map = map;
  }

  public int size() {
    return map.size();
  }

  public Iterator<E> iterator() {
    return map.keySet().iterator();
  }

  public boolean contains(Object element) {
    return map.containsKey(element);
  }

  public boolean add(E element) {
    return map.put(element, true) == null;
  }

  public boolean remove(Object element) {
    return map.remove(element) != null;
  }

  public void clear() {
    map.clear();
  }
}
