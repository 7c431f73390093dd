package java.util;

public abstract class AbstractCollection<E> implements Collection<E> {

  protected AbstractCollection() {}

  public abstract Iterator<E> iterator();

  public abstract int size();

  public boolean isEmpty() {
    return size() == 0;
  }

  public boolean contains(Object element) {
    for (E own : this) if (Objects.equals(element, own)) return true;
    return false;
  }

  public Object[] toArray() {
    return toArray(new Object[size()]);
  }

  public <T> T[] toArray(T[] array) {
    if (array.length < size()) array = Arrays.copyOf(array, size());
    int index = 0;
    for (E element : this) array[index++] = (T) element;
    if (index < array.length) array[index] = null;
    return array;
  }

  public boolean add(E element) {
    throw new UnsupportedOperationException();
  }

  public boolean remove(Object element) {
    for (Iterator<E> each = iterator(); each.hasNext();) {
      if (!Objects.equals(element, each.next())) continue;
      each.remove();
      return true;
    }
    return false;
  }

  public boolean containsAll(Collection<?> others) {
    for (Object other : others) if (!contains(other)) return false;
    return true;
  }

  public boolean addAll(Collection<? extends E> others) {
    boolean changed = false;
    for (Object other : others.toArray()) changed |= add((E) other);
    return changed;
  }

  public boolean removeAll(Collection<?> others) {
    return removeIf(others, true);
  }

  public boolean retainAll(Collection<?> others) {
    return removeIf(others, false);
  }

  public void clear() {
    removeIf(this, true);
  }

  public String toString() {
    return describe(this);
  }

  final String describe(Iterable<?> elements) {
    StringBuilder text = new StringBuilder("[");
    String separator = "";
    for (Object element : elements) {
      text.append(separator).append(element == this ? "(this Collection)" : element);
      separator = ", ";
    }
    return text.append(']').toString();
  }

  private boolean removeIf(Collection<?> others, boolean isAmongThem) {
    int before = size();
    for (Iterator<E> each = iterator(); each.hasNext();) {
      E element = each.next();
      if ((others == this || others.contains(element)) == isAmongThem) each.remove();
    }
    return size() != before;
  }
}
