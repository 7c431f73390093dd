package java.util;

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {

  protected transient int modCount;

  protected AbstractList() {}

  public abstract E get(int index);

  public E set(int index, E element) {
    throw new UnsupportedOperationException();
  }

  public void add(int index, E element) {
    throw new UnsupportedOperationException();
  }

  public E remove(int index) {
    throw new UnsupportedOperationException();
  }

  public boolean add(E element) {
    add(size(), element);
    return true;
  }

  public boolean addAll(int index, Collection<? extends E> others) {
    for (Object other : others.toArray()) add(index++, (E) other);
    return !others.isEmpty();
  }

  public void clear() {
    for (int index = size() - 1; index >= 0; index--) remove(index);
  }

  public int indexOf(Object element) {
    for (int index = 0; index < size(); index++) if (Objects.equals(element, get(index))) return index;
    return -1;
  }

  public int lastIndexOf(Object element) {
    int index = size() - 1;
    while (index >= 0 && !Objects.equals(element, get(index))) index--;
    return index;
  }

  public Iterator<E> iterator() {
    return new Cursor(0);
  }

  public ListIterator<E> listIterator() {
    return new Cursor(0);
  }

  public ListIterator<E> listIterator(int index) {
    checkIndex(index, size() + 1);
    return new Cursor(index);
  }

  public List<E> subList(int start, int end) {
    checkIndex(end, size() + 1);
    checkIndex(start, end + 1);
    return new Part<E>(this, start, end - start);
  }

  public boolean equals(Object other) {
    return other instanceof List && Arrays.equals(toArray(), ((List<?>) other).toArray());
  }

  public int hashCode() {
    return Arrays.hashCode(toArray());
  }

  static int checkIndex(int index, int length) {
    if (index < 0 || index >= length) throw new IndexOutOfBoundsException(
      "Index " + index + " out of bounds for length " + length
    );
    return index;
  }

  private final class Cursor implements ListIterator<E> {

    private int next;
    private int last = -1;
    private int expectedChanges = modCount;

    Cursor(int next) {
      this.next = next;
    }

    public boolean hasNext() {
      return next != size();
    }

    public boolean hasPrevious() {
      return next > 0;
    }

    public int nextIndex() {
      return next;
    }

    public int previousIndex() {
      return next - 1;
    }

    public E next() {
      checkUnchanged();
      if (next >= size()) throw new NoSuchElementException();
      return get(last = next++);
    }

    public E previous() {
      checkUnchanged();
      if (next == 0) throw new NoSuchElementException();
      return get(last = --next);
    }

    public void remove() {
      AbstractList.this.remove(lastIndex());
      moveAfterChange(last);
    }

    public void set(E element) {
      AbstractList.this.set(lastIndex(), element);
    }

    public void add(E element) {
      checkUnchanged();
      AbstractList.this.add(next, element);
      moveAfterChange(next + 1);
    }

    private int lastIndex() {
      if (last < 0) throw new IllegalStateException();
      checkUnchanged();
      return last;
    }

    private void moveAfterChange(int index) {
      next = index;
      last = -1;
      expectedChanges = modCount;
    }

    private void checkUnchanged() {
      if (modCount != expectedChanges) throw new ConcurrentModificationException();
    }
  }

  private static final class Part<E> extends AbstractList<E> {

    private final List<E> whole;
    private final int start;
    private int size;

    Part(List<E> whole, int start, int size) {
      this.whole = whole;
      this.start = start;
      this.size = size;
    }

    public int size() {
      return size;
    }

    public E get(int index) {
      return whole.get(start + checkIndex(index, size));
    }

    public E set(int index, E element) {
      return whole.set(start + checkIndex(index, size), element);
    }

    public void add(int index, E element) {
      whole.add(start + checkIndex(index, size + 1), element);
      size++;
    }

    public E remove(int index) {
      E removed = whole.remove(start + checkIndex(index, size));
      size--;
      return removed;
    }
  }
}
