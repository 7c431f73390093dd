package java.lang;

import epocuke.Encoding;
import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.util.Locale;

/** Its text is a string of the host. */
public final class String implements Serializable, Comparable<String>, CharSequence {

  private static final long serialVersionUID = -6849794470754667710L;

  public String() {
    this("");
  }

  public String(String text) {
    setText(this, text);
  }

  public String(char[] text) {
    this(valueOf(text));
  }

  public String(char[] text, int offset, int count) {
    this(valueOf(text, offset, count));
  }

  public String(byte[] bytes, int highByte) {
    this(bytes, highByte, 0, bytes.length);
  }

  public String(byte[] bytes, int highByte, int offset, int count) {
    this(widen(bytes, highByte, offset, count));
  }

  public String(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public String(byte[] bytes, int offset, int count) {
    this(Encoding.standard().decode(bytes, offset, count, true));
  }

  public String(byte[] bytes, String encoding) throws UnsupportedEncodingException {
    this(bytes, 0, bytes.length, encoding);
  }

  public String(byte[] bytes, int offset, int count, String encoding) throws UnsupportedEncodingException {
    this(Encoding.named(encoding).decode(bytes, offset, count, true));
  }

  public String(StringBuffer buffer) {
    this(buffer.toString());
  }

  public String(StringBuilder builder) {
    this(builder.toString());
  }

  public static String valueOf(Object value) {
    return value == null ? "null" : value.toString();
  }

  public static String valueOf(char[] text) {
    return valueOf(text, 0, text.length);
  }

  public static native String valueOf(char[] text, int offset, int count);

  public static String copyValueOf(char[] text) {
    return valueOf(text);
  }

  public static String copyValueOf(char[] text, int offset, int count) {
    return valueOf(text, offset, count);
  }

  public static String valueOf(boolean value) {
    return value ? "true" : "false";
  }

  public static native String valueOf(char value);

  public static native String valueOf(int value);

  public static native String valueOf(long value);

  public static String valueOf(float value) {
    return Float.toString(value);
  }

  public static String valueOf(double value) {
    return Double.toString(value);
  }

  public native int length();

  public boolean isEmpty() {
    return length() == 0;
  }

  public native char charAt(int index);

  public native void getChars(int start, int end, char[] target, int offset);

  public void getBytes(int start, int end, byte[] target, int offset) {
    for (char c : substring(start, end).toCharArray()) target[offset++] = (byte) c;
  }

  public byte[] getBytes() {
    return Encoding.standard().encode(this);
  }

  public byte[] getBytes(String encoding) throws UnsupportedEncodingException {
    return Encoding.named(encoding).encode(this);
  }

  public char[] toCharArray() {
    char[] text = new char[length()];
    getChars(0, text.length, text, 0);
    return text;
  }

  public native boolean equals(Object other);

  public boolean equalsIgnoreCase(String other) {
    return other != null && other.length() == length() && compareToIgnoreCase(other) == 0;
  }

  public boolean contentEquals(CharSequence other) {
    return equals(other.toString());
  }

  public native int compareTo(String other);

  public native int compareToIgnoreCase(String other);

  public boolean regionMatches(int offset, String other, int otherOffset, int count) {
    return regionMatches(false, offset, other, otherOffset, count);
  }

  public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
    if (
      offset < 0 || otherOffset < 0 || offset > (long) length() - count || otherOffset > (long) other.length() - count
    ) return false;
    if (count <= 0) return true;
    String own = substring(offset, offset + count);
    String others = other.substring(otherOffset, otherOffset + count);
    return ignoreCase ? own.equalsIgnoreCase(others) : own.equals(others);
  }

  public native boolean startsWith(String prefix, int offset);

  public boolean startsWith(String prefix) {
    return startsWith(prefix, 0);
  }

  public boolean endsWith(String suffix) {
    return startsWith(suffix, length() - suffix.length());
  }

  public boolean contains(CharSequence part) {
    return indexOf(part.toString()) >= 0;
  }

  public native int hashCode();

  public int indexOf(int character) {
    return indexOf(character, 0);
  }

  public native int indexOf(int character, int from);

  public int indexOf(String part) {
    return indexOf(part, 0);
  }

  public native int indexOf(String part, int from);

  public int lastIndexOf(int character) {
    return lastIndexOf(character, length());
  }

  public native int lastIndexOf(int character, int from);

  public int lastIndexOf(String part) {
    return lastIndexOf(part, length());
  }

  public native int lastIndexOf(String part, int from);

  public String substring(int start) {
    return substring(start, length());
  }

  public String substring(int start, int end) {
    return start == 0 && end == length() ? this : slice(start, end);
  }

  public CharSequence subSequence(int start, int end) {
    return substring(start, end);
  }

  public String concat(String other) {
    return other.isEmpty() ? this : this + other;
  }

  public String replace(char old, char replacement) {
    return replace(valueOf(old), valueOf(replacement));
  }

  public String replace(CharSequence old, CharSequence replacement) {
    return unlessSame(replaced(old.toString(), replacement.toString()));
  }

  public String toLowerCase() {
    return unlessSame(inCase(false));
  }

  public String toLowerCase(Locale locale) {
    return (isTurkish(locale) ? replace('I', '\u0131').replace('\u0130', 'i') : this).toLowerCase();
  }

  public String toUpperCase() {
    return unlessSame(inCase(true));
  }

  public String toUpperCase(Locale locale) {
    return (isTurkish(locale) ? replace('i', '\u0130') : this).toUpperCase();
  }

  public String trim() {
    int start = 0;
    int end = length();
    while (start < end && charAt(start) <= ' ') start++;
    while (start < end && charAt(end - 1) <= ' ') end--;
    return substring(start, end);
  }

  public String intern() {
    return (String) intern(this);
  }

  public String toString() {
    return this;
  }

  private String unlessSame(String changed) {
    return equals(changed) ? this : changed;
  }

  private static boolean isTurkish(Locale locale) {
    return locale.getLanguage().equals("tr");
  }

  private static char[] widen(byte[] bytes, int highByte, int offset, int count) {
    if (offset < 0 || count < 0 || offset > bytes.length - count) throw new StringIndexOutOfBoundsException(offset);
    char[] text = new char[count];
    for (int index = 0; index < count; index++) text[index] = (char) ((highByte << 8) | (bytes[offset + index] & 0xff));
    return text;
  }

  private static native void setText(Object string, String text);

  private static native Object intern(Object string);

  private native String slice(int start, int end);

  private native String replaced(String old, String replacement);

  private native String inCase(boolean upper);
}
