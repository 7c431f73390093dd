package java.util;

public class TreeSet<E> extends KeysOfMap<E> {

  public TreeSet() {
    super(new TreeMap<E, Boolean>());
  }

  public TreeSet(Comparator<? super E> comparator) {
    super(new TreeMap<E, Boolean>(comparator));
  }

  public TreeSet(Collection<? extends E> others) {
    this();
    addAll(others);
  }

  public E first() {
    return ((TreeMap<E, Boolean>) map).firstKey();
  }

  public E last() {
    return ((TreeMap<E, Boolean>) map).lastKey();
  }
}
