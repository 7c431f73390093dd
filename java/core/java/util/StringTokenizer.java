package java.util;

public class StringTokenizer implements Enumeration<Object> {

  private final String text;
  private final boolean returnsDelimiters;
  private String delimiters;
  private int position;

  public StringTokenizer(String text) {
    this(text, " \t\n\r\f");
  }

  public StringTokenizer(String text, String delimiters) {
    this(text, delimiters, false);
  }

  public StringTokenizer(String text, String delimiters, boolean returnsDelimiters) {
    this.text = text.toString();
    this.delimiters = delimiters;
    this.returnsDelimiters = returnsDelimiters;
  }

  public boolean hasMoreTokens() {
    return startAfter(position) < text.length();
  }

  public String nextToken() {
    int start = startAfter(position);
    if (start == text.length()) throw new NoSuchElementException();
    position = endOf(start);
    return text.substring(start, position);
  }

  public String nextToken(String delimiters) {
    this.delimiters = delimiters;
    return nextToken();
  }

  public boolean hasMoreElements() {
    return hasMoreTokens();
  }

  public Object nextElement() {
    return nextToken();
  }

  public int countTokens() {
    int count = 0;
    for (int start = startAfter(position); start < text.length(); start = startAfter(endOf(start))) count++;
    return count;
  }

  private boolean isDelimiter(int index) {
    return delimiters.indexOf(text.charAt(index)) >= 0;
  }

  private int startAfter(int index) {
    while (!returnsDelimiters && index < text.length() && isDelimiter(index)) index++;
    return index;
  }

  private int endOf(int start) {
    int end = start;
    while (end < text.length() && !isDelimiter(end)) end++;
    return Math.max(end, start + 1);
  }
}
