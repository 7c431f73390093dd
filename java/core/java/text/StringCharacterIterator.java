package java.text;

import epocuke.Vm;

public final class StringCharacterIterator implements CharacterIterator {

  private final String text;
  private final int begin;
  private final int end;
  private int index;

  public StringCharacterIterator(String text) {
    this(text, 0);
  }

  public StringCharacterIterator(String text, int index) {
    this(text, 0, text.length(), index);
  }

  public StringCharacterIterator(String text, int begin, int end, int index) {
    if (begin < 0 || begin > end || end > text.length()) throw new IllegalArgumentException("Invalid substring range");
    this.text = text;
    this.begin = begin;
    this.end = end;
    setIndex(index);
  }

  public char first() {
    return setIndex(begin);
  }

  public char last() {
    return setIndex(Math.max(begin, end - 1));
  }

  public char current() {
    return index < end ? text.charAt(index) : DONE;
  }

  public char next() {
    return setIndex(Math.min(end, index + 1));
  }

  public char previous() {
    return index > begin ? setIndex(index - 1) : DONE;
  }

  public char setIndex(int index) {
    if (index < begin || index > end) throw new IllegalArgumentException("Invalid index");
    this.index = index;
    return current();
  }

  public int getBeginIndex() {
    return begin;
  }

  public int getEndIndex() {
    return end;
  }

  public int getIndex() {
    return index;
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }

  public boolean equals(Object object) {
    if (!(object instanceof StringCharacterIterator)) return false;
    StringCharacterIterator other = (StringCharacterIterator) object;
    return text.equals(other.text) && begin == other.begin && end == other.end && index == other.index;
  }

  public int hashCode() {
    return text.hashCode() ^ index ^ begin ^ end;
  }
}
