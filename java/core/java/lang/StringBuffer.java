package java.lang;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

public final class StringBuffer extends TextBuffer implements Serializable {

  public StringBuffer() {
    this(SPARE_CAPACITY);
  }

  public StringBuffer(int capacity) {
    super("", capacity);
  }

  public StringBuffer(String text) {
    super(text, text.length() + SPARE_CAPACITY);
  }

  public StringBuffer(CharSequence text) {
    this(text.toString());
  }

  public native StringBuffer append(String text);

  public native StringBuffer append(char character);

  public native StringBuffer append(int value);

  public native StringBuffer replace(int start, int end, String text);

  public native StringBuffer reverse();

  public native String toString();

  public StringBuffer append(Object value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(CharSequence value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(StringBuffer value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(char[] value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(boolean value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(long value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(float value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(double value) {
    return append(String.valueOf(value));
  }

  public StringBuffer append(char[] text, int offset, int count) {
    return append(String.valueOf(text, offset, count));
  }

  public StringBuffer append(CharSequence text, int start, int end) {
    return append(String.valueOf(text).substring(start, end));
  }

  public StringBuffer insert(int index, String text) {
    return replace(index, index, String.valueOf(text));
  }

  public StringBuffer insert(int index, Object value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuffer insert(int index, char[] value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuffer insert(int index, boolean value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuffer insert(int index, char value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuffer insert(int index, int value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuffer insert(int index, long value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuffer insert(int index, float value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuffer insert(int index, double value) {
    return insert(index, String.valueOf(value));
  }

  public StringBuffer insert(int index, char[] text, int offset, int count) {
    return insert(index, String.valueOf(text, offset, count));
  }

  public StringBuffer delete(int start, int end) {
    return replace(start, end, "");
  }

  public StringBuffer deleteCharAt(int index) {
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
