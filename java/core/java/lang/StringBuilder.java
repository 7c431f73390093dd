package java.lang;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

public final class StringBuilder extends TextBuffer implements Serializable {

  public StringBuilder() {
    this(SPARE_CAPACITY);
  }

  public StringBuilder(int capacity) {
    super("", capacity);
  }

  public StringBuilder(String text) {
    super(text, text.length() + SPARE_CAPACITY);
  }

  public StringBuilder(CharSequence text) {
    this(text.toString());
  }

  public native StringBuilder append(String text);

  public native StringBuilder append(char character);

  public native StringBuilder append(int value);

  public native StringBuilder replace(int start, int end, String text);

  public native StringBuilder reverse();

  public native String toString();

  public StringBuilder append(Object value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(CharSequence value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(StringBuffer value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(char[] value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(boolean value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(long value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(float value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(double value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(char[] text, int offset, int count) {
    return append(String.valueOf(text, offset, count));
  }

  public StringBuilder append(CharSequence text, int start, int end) {
    return append(String.valueOf(text).substring(start, end));
  }

  public StringBuilder insert(int index, String text) {
    return replace(index, index, String.valueOf(text));
  }

  public StringBuilder insert(int index, Object value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuilder insert(int index, char[] value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuilder insert(int index, boolean value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuilder insert(int index, char value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuilder insert(int index, int value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuilder insert(int index, long value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuilder insert(int index, float value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuilder insert(int index, double value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuilder insert(int index, char[] text, int offset, int count) {
    return insert(index, String.valueOf(text, offset, count));
  }

  public StringBuilder delete(int start, int end) {
    return replace(start, end, "");
  }

  public StringBuilder deleteCharAt(int index) {
    charAt(index);
    return delete(index, index + 1);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.writeObject(toString());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    append((String) in.readObject());
  }
}
