package java.util;

import epocuke.Vm;
import java.io.Serializable;

public class ArrayList<E> extends AbstractList<E> implements List<E>, Cloneable, Serializable {

  private Object[] elements;
  private int size;

  public ArrayList() {
    this(10);
  }

  public ArrayList(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    elements = new Object[capacity];
  }

  public ArrayList(Collection<? extends E> others) {
    elements = others.toArray(new Object[0]);
    size = elements.length;
  }

  public int size() {
    return size;
  }

  public E get(int index) {
    return (E) elements[checkIndex(index, size)];
  }

  public E set(int index, E element) {
    E old = (E) elements[checkIndex(index, size)];
    elements[index] = element;
    return old;
  }

  public boolean add(E element) {
    ensureCapacity(size + 1);
    elements[size++] = element;
    modCount++;
    return true;
  }

  public void add(int index, E element) {
    checkIndex(index, size + 1);
    ensureCapacity(size + 1);
    System.arraycopy(elements, index, elements, index + 1, size++ - index);
    elements[index] = element;
    modCount++;
  }

  public E remove(int index) {
    E old = (E) elements[checkIndex(index, size)];
    System.arraycopy(elements, index + 1, elements, index, --size - index);
    elements[size] = null;
    modCount++;
    return old;
  }

  public void ensureCapacity(int minimum) {
    if (minimum > elements.length) elements = Arrays.copyOf(elements, Math.max(minimum, elements.length * 2));
  }

  public void trimToSize() {
    elements = Arrays.copyOf(elements, size);
  }

  public Object clone() {
    ArrayList<E> copy = Vm.shallowCopy(this);
    copy.trimToSize();
    return copy;
  }
}
