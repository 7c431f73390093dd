package java.util;

import epocuke.Vm;

public class HashSet<E> extends KeysOfMap<E> implements Cloneable {

  public HashSet() {
    this(16);
  }

  public HashSet(int capacity) {
    super(new HashMap<E, Boolean>(capacity));
  }

  public HashSet(Collection<? extends E> others) {
    this(Math.max((int) (others.size() / 0.75f) + 1, 16));
    addAll(others);
  }

  public Object clone() {
    HashSet<E> copy = Vm.shallowCopy(this);
    copy.map = (Map<E, Boolean>) ((HashMap<E, Boolean>) map).clone();
    return copy;
  }
}
