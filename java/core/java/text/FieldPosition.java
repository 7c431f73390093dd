package java.text;

public class FieldPosition {

  private final int field;
  private int beginIndex;
  private int endIndex;

  public FieldPosition(int field) {
    this.field = field;
  }

  public int getField() {
    return field;
  }

  public int getBeginIndex() {
    return beginIndex;
  }

  public int getEndIndex() {
    return endIndex;
  }

  /** Appends the text of a field, and notes where it is if that is the field of interest. */
  final void append(StringBuffer result, int field, String text) {
    if (field == this.field) {
      beginIndex = result.length();
      endIndex = beginIndex + text.length();
    }
    result.append(text);
  }
}
