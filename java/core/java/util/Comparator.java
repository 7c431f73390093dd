package java.util;

public interface Comparator<T> {
  int compare(T one, T other);
}
