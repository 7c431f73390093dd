package java.util;

public class LinkedHashSet<E> extends HashSet<E> {

  public LinkedHashSet() {
    map = new LinkedHashMap<E, Boolean>();
  }

  public LinkedHashSet(Collection<? extends E> others) {
    this();
    addAll(others);
  }
}
