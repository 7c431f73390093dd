package java.util;

import epocuke.Vm;
import java.io.Serializable;

/** The methods of JDK 1.1 never call the newer ones, whose names an old subclass may have used for something else. */
public class Vector<E> extends AbstractList<E> implements List<E>, Cloneable, Serializable {

  private static final long serialVersionUID = -2767605614048989439L;

  protected Object[] elementData;
  protected int elementCount;
  protected int capacityIncrement;

  public Vector() {
    this(10);
  }

  public Vector(int capacity) {
    this(capacity, 0);
  }

  public Vector(int capacity, int increment) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    elementData = new Object[capacity];
    capacityIncrement = increment;
  }

  public Vector(Collection<? extends E> others) {
    elementData = others.toArray(new Object[0]);
    elementCount = elementData.length;
  }

  public synchronized void copyInto(Object[] array) {
    System.arraycopy(elementData, 0, array, 0, elementCount);
  }

  public synchronized void trimToSize() {
    elementData = Arrays.copyOf(elementData, elementCount);
  }

  public synchronized void ensureCapacity(int minimum) {
    if (minimum <= elementData.length) return;
    int grown = elementData.length + (capacityIncrement > 0 ? capacityIncrement : elementData.length);
    elementData = Arrays.copyOf(elementData, Math.max(minimum, grown));
  }

  public synchronized void setSize(int size) {
    if (size < 0) throw new ArrayIndexOutOfBoundsException(size);
    ensureCapacity(size);
    for (int index = size; index < elementCount; index++) elementData[index] = null;
    elementCount = size;
    modCount++;
  }

  public int capacity() {
    return elementData.length;
  }

  public int size() {
    return elementCount;
  }

  public boolean isEmpty() {
    return elementCount == 0;
  }

  public Enumeration<E> elements() {
    return new Enumeration<E>() {
      private int next;

      public boolean hasMoreElements() {
        return next < elementCount;
      }

      public E nextElement() {
        if (next >= elementCount) throw new NoSuchElementException("Vector Enumeration");
        return (E) elementData[next++];
      }
    };
  }

  public boolean contains(Object element) {
    return indexOf(element, 0) >= 0;
  }

  public int indexOf(Object element) {
    return indexOf(element, 0);
  }

  public synchronized int indexOf(Object element, int from) {
    for (int index = from; index < elementCount; index++) if (Objects.equals(element, elementData[index])) return index;
    return -1;
  }

  public int lastIndexOf(Object element) {
    return lastIndexOf(element, elementCount - 1);
  }

  public synchronized int lastIndexOf(Object element, int from) {
    if (from >= elementCount) throw beyondEnd(from);
    for (int index = from; index >= 0; index--) if (Objects.equals(element, elementData[index])) return index;
    return -1;
  }

  public synchronized E elementAt(int index) {
    if (index >= elementCount) throw beyondEnd(index);
    return (E) elementData[index];
  }

  public synchronized E firstElement() {
    if (elementCount == 0) throw new NoSuchElementException();
    return (E) elementData[0];
  }

  public synchronized E lastElement() {
    if (elementCount == 0) throw new NoSuchElementException();
    return (E) elementData[elementCount - 1];
  }

  public synchronized void setElementAt(E element, int index) {
    if (index >= elementCount) throw beyondEnd(index);
    elementData[index] = element;
  }

  public synchronized void removeElementAt(int index) {
    if (index < 0 || index >= elementCount) throw beyondEnd(index);
    System.arraycopy(elementData, index + 1, elementData, index, --elementCount - index);
    elementData[elementCount] = null;
    modCount++;
  }

  public synchronized void insertElementAt(E element, int index) {
    if (index < 0 || index > elementCount) throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
    ensureCapacity(elementCount + 1);
    System.arraycopy(elementData, index, elementData, index + 1, elementCount++ - index);
    elementData[index] = element;
    modCount++;
  }

  public synchronized void addElement(E element) {
    append(element);
  }

  public synchronized boolean removeElement(Object element) {
    int index = indexOf(element, 0);
    if (index >= 0) removeElementAt(index);
    return index >= 0;
  }

  public void removeAllElements() {
    setSize(0);
  }

  public synchronized Object clone() {
    Vector<E> copy = Vm.shallowCopy(this);
    copy.trimToSize();
    return copy;
  }

  public synchronized Object[] toArray() {
    return Arrays.copyOf(elementData, elementCount);
  }

  public synchronized String toString() {
    return describe(Arrays.asList(Arrays.copyOf(elementData, elementCount)));
  }

  public E get(int index) {
    return elementAt(index);
  }

  public synchronized E set(int index, E element) {
    E old = elementAt(index);
    elementData[index] = element;
    return old;
  }

  public synchronized boolean add(E element) {
    append(element);
    return true;
  }

  public void add(int index, E element) {
    insertElementAt(element, index);
  }

  public synchronized E remove(int index) {
    E old = elementAt(index);
    removeElementAt(index);
    return old;
  }

  public boolean remove(Object element) {
    return removeElement(element);
  }

  public void clear() {
    removeAllElements();
  }

  private void append(E element) {
    if (elementCount == elementData.length) ensureCapacity(elementCount + 1);
    elementData[elementCount++] = element;
    modCount++;
  }

  private ArrayIndexOutOfBoundsException beyondEnd(int index) {
    return new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
  }
}
