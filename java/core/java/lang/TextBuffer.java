package java.lang;

/** What both string builders are. The text is a string of the host, and no thread can come between a change to it. */
abstract class TextBuffer implements CharSequence {

  static final int SPARE_CAPACITY = 16;

  private int capacity;

  TextBuffer() {
    this("", SPARE_CAPACITY);
  }

  TextBuffer(String text, int capacity) {
    if (capacity < 0) throw new NegativeArraySizeException(String.valueOf(capacity));
    this.capacity = capacity;
    start(text);
  }

  public native int length();

  public native void setLength(int length);

  public native char charAt(int index);

  public native void setCharAt(int index, char character);

  public int capacity() {
    ensureCapacity(length());
    return capacity;
  }

  public void ensureCapacity(int minimum) {
    if (minimum > capacity) capacity = Math.max(minimum, capacity * 2 + 2);
  }

  public void getChars(int start, int end, char[] target, int offset) {
    toString().getChars(start, end, target, offset);
  }

  public String substring(int start) {
    return toString().substring(start);
  }

  public String substring(int start, int end) {
    return toString().substring(start, end);
  }

  public CharSequence subSequence(int start, int end) {
    return substring(start, end);
  }

  public int indexOf(String part) {
    return toString().indexOf(part);
  }

  public int indexOf(String part, int from) {
    return toString().indexOf(part, from);
  }

  public int lastIndexOf(String part) {
    return toString().lastIndexOf(part);
  }

  private native void start(String text);
}
