package java.util;

public interface List<E> extends Collection<E> {
  E get(int index);
  E set(int index, E element);
  void add(int index, E element);
  boolean addAll(int index, Collection<? extends E> others);
  E remove(int index);
  int indexOf(Object element);
  int lastIndexOf(Object element);
  ListIterator<E> listIterator();
  ListIterator<E> listIterator(int index);
  List<E> subList(int start, int end);
}
