package java.util;

import epocuke.Vm;
import java.io.Serializable;

/** It behaves as a linked list does, but keeps its elements in an array. */
public class LinkedList<E> extends AbstractList<E> implements List<E>, Queue<E>, Cloneable, Serializable {

  private ArrayList<E> elements = new ArrayList<E>();

  public LinkedList() {}

  public LinkedList(Collection<? extends E> others) {
    elements.addAll(others);
  }

  public int size() {
    return elements.size();
  }

  public E get(int index) {
    return elements.get(index);
  }

  public E set(int index, E element) {
    return elements.set(index, element);
  }

  public void add(int index, E element) {
    elements.add(index, element);
    modCount++;
  }

  public E remove(int index) {
    modCount++;
    return elements.remove(index);
  }

  public void addFirst(E element) {
    add(0, element);
  }

  public void addLast(E element) {
    add(size(), element);
  }

  public E getFirst() {
    return get(existing(0));
  }

  public E getLast() {
    return get(existing(size() - 1));
  }

  public E removeFirst() {
    return remove(existing(0));
  }

  public E removeLast() {
    return remove(existing(size() - 1));
  }

  public boolean offer(E element) {
    return add(element);
  }

  public E remove() {
    return removeFirst();
  }

  public E poll() {
    return isEmpty() ? null : removeFirst();
  }

  public E element() {
    return getFirst();
  }

  public E peek() {
    return isEmpty() ? null : getFirst();
  }

  public void push(E element) {
    addFirst(element);
  }

  public E pop() {
    return removeFirst();
  }

  public Object clone() {
    LinkedList<E> copy = Vm.shallowCopy(this);
    copy.elements = new ArrayList<E>(elements);
    return copy;
  }

  private int existing(int index) {
    if (isEmpty()) throw new NoSuchElementException();
    return index;
  }
}
