package java.util;

public abstract class AbstractMap<K, V> implements Map<K, V> {

  protected AbstractMap() {}

  public abstract Set<Entry<K, V>> entrySet();

  public int size() {
    return entrySet().size();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public boolean containsKey(Object key) {
    return entryFor(key) != null;
  }

  public boolean containsValue(Object value) {
    return values().contains(value);
  }

  public V get(Object key) {
    Entry<K, V> entry = entryFor(key);
    return entry == null ? null : entry.getValue();
  }

  public V put(K key, V value) {
    throw new UnsupportedOperationException();
  }

  public V remove(Object key) {
    Entry<K, V> entry = entryFor(key);
    return entry != null && entrySet().remove(entry) ? entry.getValue() : null;
  }

  public void putAll(Map<? extends K, ? extends V> others) {
    for (Entry<? extends K, ? extends V> entry : others.entrySet()) put(entry.getKey(), entry.getValue());
  }

  public void clear() {
    entrySet().clear();
  }

  public Set<K> keySet() {
    return new AbstractSet<K>() {
      public int size() {
        return AbstractMap.this.size();
      }

      public boolean contains(Object key) {
        return containsKey(key);
      }

      public Iterator<K> iterator() {
        return new Halves<K>(true);
      }
    };
  }

  public Collection<V> values() {
    return new AbstractCollection<V>() {
      public int size() {
        return AbstractMap.this.size();
      }

      public Iterator<V> iterator() {
        return new Halves<V>(false);
      }
    };
  }

  public boolean equals(Object object) {
    if (!(object instanceof Map) || ((Map<?, ?>) object).size() != size()) return false;
    Map<?, ?> other = (Map<?, ?>) object;
    for (Entry<K, V> entry : entrySet()) if (
      !other.containsKey(entry.getKey()) || !Objects.equals(entry.getValue(), other.get(entry.getKey()))
    ) return false;
    return true;
  }

  public int hashCode() {
    return entrySet().hashCode();
  }

  public String toString() {
    return describe(this, entrySet());
  }

  static <K, V> String describe(Object map, Set<Entry<K, V>> entries) {
    StringBuilder text = new StringBuilder();
    for (Entry<K, V> entry : entries) {
      text.append(text.length() > 0 ? ", " : "").append(entry.getKey() == map ? "(this Map)" : entry.getKey());
      text.append('=').append(entry.getValue() == map ? "(this Map)" : entry.getValue());
    }
    return "{" + text + "}";
  }

  Entry<K, V> entryFor(Object key) {
    for (Entry<K, V> entry : entrySet()) if (Objects.equals(key, entry.getKey())) return entry;
    return null;
  }

  /** Goes over the keys, or over the values. */
  private final class Halves<T> implements Iterator<T> {

    private final Iterator<Entry<K, V>> entries = entrySet().iterator();
    private final boolean givesKeys;

    Halves(boolean givesKeys) {
      this.givesKeys = givesKeys;
    }

    public boolean hasNext() {
      return entries.hasNext();
    }

    public T next() {
      return (T) (givesKeys ? entries.next().getKey() : entries.next().getValue());
    }

    public void remove() {
      entries.remove();
    }
  }
}
