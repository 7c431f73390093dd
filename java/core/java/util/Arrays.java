package java.util;

import java.lang.reflect.Array;

public class Arrays {

  private Arrays() {}

  public static <T> List<T> asList(final T... array) {
    return new AbstractList<T>() {
      public int size() {
        return array.length;
      }

      public T get(int index) {
        return array[index];
      }

      public T set(int index, T element) {
        T old = array[index];
        array[index] = element;
        return old;
      }
    };
  }

  public static void sort(Object[] array) {
    sort(array, null);
  }

  public static <T> void sort(T[] array, Comparator<? super T> order) {
    mergeSort(array, array.clone(), 0, array.length, order);
  }

  public static int binarySearch(Object[] array, Object key) {
    return Collections.binarySearch(asList(array), key, null);
  }

  public static <T> T[] copyOf(T[] array, int length) {
    return (T[]) copy(array, 0, length);
  }

  public static <T> T[] copyOfRange(T[] array, int start, int end) {
    return (T[]) copy(array, start, end);
  }

  public static String deepToString(Object[] array) {
    return text(array, true);
  }

  public static void fill(Object[] array, Object value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(Object[] one, Object[] other) {
    return areEqual(one, other);
  }

  public static String toString(Object[] array) {
    return text(array, false);
  }

  public static int hashCode(Object[] array) {
    return hash(array);
  }

  public static void fill(boolean[] array, boolean value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(boolean[] one, boolean[] other) {
    return areEqual(one, other);
  }

  public static String toString(boolean[] array) {
    return text(array, false);
  }

  public static boolean[] copyOf(boolean[] array, int length) {
    return (boolean[]) copy(array, 0, length);
  }

  public static void fill(byte[] array, byte value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(byte[] one, byte[] other) {
    return areEqual(one, other);
  }

  public static String toString(byte[] array) {
    return text(array, false);
  }

  public static int hashCode(byte[] array) {
    return hash(array);
  }

  public static void fill(byte[] array, int start, int end, byte value) {
    for (int index = start; index < end; index++) array[index] = value;
  }

  public static byte[] copyOf(byte[] array, int length) {
    return (byte[]) copy(array, 0, length);
  }

  public static byte[] copyOfRange(byte[] array, int start, int end) {
    return (byte[]) copy(array, start, end);
  }

  public static void sort(byte[] array) {
    sortNumbers(array);
  }

  public static void fill(char[] array, char value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(char[] one, char[] other) {
    return areEqual(one, other);
  }

  public static String toString(char[] array) {
    return text(array, false);
  }

  public static int hashCode(char[] array) {
    return hash(array);
  }

  public static void fill(char[] array, int start, int end, char value) {
    for (int index = start; index < end; index++) array[index] = value;
  }

  public static char[] copyOf(char[] array, int length) {
    return (char[]) copy(array, 0, length);
  }

  public static char[] copyOfRange(char[] array, int start, int end) {
    return (char[]) copy(array, start, end);
  }

  public static void sort(char[] array) {
    sortNumbers(array);
  }

  public static int binarySearch(char[] array, char key) {
    return Collections.binarySearch(boxed(array), key, null);
  }

  public static void fill(short[] array, short value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(short[] one, short[] other) {
    return areEqual(one, other);
  }

  public static String toString(short[] array) {
    return text(array, false);
  }

  public static short[] copyOf(short[] array, int length) {
    return (short[]) copy(array, 0, length);
  }

  public static void sort(short[] array) {
    sortNumbers(array);
  }

  public static void fill(int[] array, int value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(int[] one, int[] other) {
    return areEqual(one, other);
  }

  public static String toString(int[] array) {
    return text(array, false);
  }

  public static int hashCode(int[] array) {
    return hash(array);
  }

  public static void fill(int[] array, int start, int end, int value) {
    for (int index = start; index < end; index++) array[index] = value;
  }

  public static int[] copyOf(int[] array, int length) {
    return (int[]) copy(array, 0, length);
  }

  public static int[] copyOfRange(int[] array, int start, int end) {
    return (int[]) copy(array, start, end);
  }

  public static void sort(int[] array) {
    sortNumbers(array);
  }

  public static int binarySearch(int[] array, int key) {
    return Collections.binarySearch(boxed(array), key, null);
  }

  public static void fill(long[] array, long value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(long[] one, long[] other) {
    return areEqual(one, other);
  }

  public static String toString(long[] array) {
    return text(array, false);
  }

  public static int hashCode(long[] array) {
    return hash(array);
  }

  public static long[] copyOf(long[] array, int length) {
    return (long[]) copy(array, 0, length);
  }

  public static void sort(long[] array) {
    sortNumbers(array);
  }

  public static int binarySearch(long[] array, long key) {
    return Collections.binarySearch(boxed(array), key, null);
  }

  public static void fill(float[] array, float value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(float[] one, float[] other) {
    return areEqual(one, other);
  }

  public static String toString(float[] array) {
    return text(array, false);
  }

  public static float[] copyOf(float[] array, int length) {
    return (float[]) copy(array, 0, length);
  }

  public static void sort(float[] array) {
    sortNumbers(array);
  }

  public static void fill(double[] array, double value) {
    for (int index = 0; index < array.length; index++) array[index] = value;
  }

  public static boolean equals(double[] one, double[] other) {
    return areEqual(one, other);
  }

  public static String toString(double[] array) {
    return text(array, false);
  }

  public static double[] copyOf(double[] array, int length) {
    return (double[]) copy(array, 0, length);
  }

  public static void sort(double[] array) {
    sortNumbers(array);
  }

  public static int binarySearch(double[] array, double key) {
    return Collections.binarySearch(boxed(array), key, null);
  }

  private static native void sortNumbers(Object array);

  /** Sorts that part of `array`. `spare` starts with the same elements there. Equal ones keep their order. */
  private static <T> void mergeSort(T[] array, T[] spare, int start, int end, Comparator<? super T> order) {
    if (end - start < 2) return;
    int middle = (start + end) >>> 1;
    mergeSort(spare, array, start, middle, order);
    mergeSort(spare, array, middle, end, order);
    for (int index = start, left = start, right = middle; index < end; index++) {
      boolean takesLeft = right == end || (left < middle && Collections.compare(spare[left], spare[right], order) <= 0);
      array[index] = spare[takesLeft ? left++ : right++];
    }
  }

  private static Object copy(Object array, int start, int end) {
    if (start > 0 && start > end) throw new IllegalArgumentException(start + " > " + end);
    Object copy = Array.newInstance(array.getClass().getComponentType(), end - start);
    System.arraycopy(array, start, copy, 0, Math.min(end, Array.getLength(array)) - start);
    return copy;
  }

  private static List<Object> boxed(final Object array) {
    return new AbstractList<Object>() {
      public int size() {
        return Array.getLength(array);
      }

      public Object get(int index) {
        return Array.get(array, index);
      }
    };
  }

  private static boolean areEqual(Object one, Object other) {
    if (one == null || other == null) return one == other;
    int length = Array.getLength(one);
    if (length != Array.getLength(other)) return false;
    for (int index = 0; index < length; index++) if (
      !Objects.equals(Array.get(one, index), Array.get(other, index))
    ) return false;
    return true;
  }

  private static int hash(Object array) {
    if (array == null) return 0;
    int hash = 1;
    for (Object element : boxed(array)) hash = 31 * hash + Objects.hashCode(element);
    return hash;
  }

  private static String text(Object array, boolean isDeep) {
    if (array == null) return "null";
    List<Object> parts = new ArrayList<Object>();
    for (Object element : boxed(array)) parts.add(
      isDeep && element != null && element.getClass().isArray() ? text(element, true) : element
    );
    return parts.toString();
  }
}
