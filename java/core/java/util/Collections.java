package java.util;

public class Collections {

  private Collections() {}

  public static <T extends Comparable<? super T>> void sort(List<T> list) {
    sort(list, null);
  }

  public static <T> void sort(List<T> list, Comparator<? super T> order) {
    T[] sorted = (T[]) list.toArray();
    Arrays.sort(sorted, order);
    for (int index = 0; index < sorted.length; index++) list.set(index, sorted[index]);
  }

  public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
    return binarySearch((List<T>) list, key, null);
  }

  public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
    int low = 0;
    for (int high = list.size() - 1; low <= high;) {
      int middle = (low + high) >>> 1;
      int sign = compare(list.get(middle), key, order);
      if (sign == 0) return middle;
      if (sign < 0) low = middle + 1;
      else high = middle - 1;
    }
    return ~low;
  }

  public static void reverse(List<?> list) {
    for (int index = 0; index < list.size() / 2; index++) swap(list, index, list.size() - 1 - index);
  }

  public static void shuffle(List<?> list) {
    shuffle(list, new Random());
  }

  public static void shuffle(List<?> list, Random random) {
    for (int left = list.size(); left > 1; left--) swap(list, left - 1, random.nextInt(left));
  }

  public static void swap(List<?> list, int one, int other) {
    List<Object> any = (List<Object>) list;
    any.set(one, any.set(other, any.get(one)));
  }

  public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> all) {
    return min(all, null);
  }

  public static <T> T min(Collection<? extends T> all, Comparator<? super T> order) {
    T least = all.iterator().next();
    for (T each : all) if (compare(each, least, order) < 0) least = each;
    return least;
  }

  public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> all) {
    return max(all, null);
  }

  public static <T> T max(Collection<? extends T> all, Comparator<? super T> order) {
    return min(all, reverseOrder(order));
  }

  public static <T> Comparator<T> reverseOrder() {
    return reverseOrder(null);
  }

  public static <T> Comparator<T> reverseOrder(final Comparator<T> order) {
    return new Comparator<T>() {
      public int compare(T one, T other) {
        return Collections.compare(other, one, order);
      }
    };
  }

  public static <T> boolean addAll(Collection<? super T> collection, T... elements) {
    return collection.addAll(Arrays.asList(elements));
  }

  public static <T> List<T> emptyList() {
    return nCopies(0, null);
  }

  public static <T> List<T> singletonList(T element) {
    return nCopies(1, element);
  }

  public static <T> List<T> nCopies(int count, T element) {
    Object[] copies = new Object[count];
    Arrays.fill(copies, element);
    return unmodifiableList(Arrays.asList((T[]) copies));
  }

  public static <T> List<T> unmodifiableList(final List<? extends T> list) {
    return new AbstractList<T>() {
      public int size() {
        return list.size();
      }

      public T get(int index) {
        return list.get(index);
      }
    };
  }

  public static <T> Enumeration<T> enumeration(Collection<T> collection) {
    final Iterator<T> iterator = collection.iterator();
    return new Enumeration<T>() {
      public boolean hasMoreElements() {
        return iterator.hasNext();
      }

      public T nextElement() {
        return iterator.next();
      }
    };
  }

  public static <T> ArrayList<T> list(Enumeration<T> enumeration) {
    ArrayList<T> list = new ArrayList<T>();
    while (enumeration.hasMoreElements()) list.add(enumeration.nextElement());
    return list;
  }

  /** No order means the natural one. */
  static <T> int compare(T one, T other, Comparator<? super T> order) {
    return order == null ? ((Comparable<T>) one).compareTo(other) : order.compare(one, other);
  }
}
