package java.text;

/** A BreakIterator that needs only to be told whether there is a boundary at a place. */
abstract class Boundaries extends BreakIterator {

  private CharacterIterator source = new StringCharacterIterator("");
  private String text = "";
  /** In `text`, which may start further on in the source. */
  private int position;

  /** Asked only about places that have a character on each side. */
  abstract boolean isBetween(String text, int index);

  public int first() {
    position = 0;
    return current();
  }

  public int last() {
    position = text.length();
    return current();
  }

  public int next() {
    return step(1);
  }

  public int previous() {
    return step(-1);
  }

  public int next(int count) {
    int found = current();
    for (int left = Math.abs(count); left > 0; left--) found = step(Integer.signum(count));
    return found;
  }

  public int following(int offset) {
    if (offset < source.getBeginIndex() || offset > source.getEndIndex()) throw new IllegalArgumentException(
      "offset out of bounds"
    );
    position = offset - source.getBeginIndex();
    return next();
  }

  public int current() {
    return source.getBeginIndex() + position;
  }

  public CharacterIterator getText() {
    return source;
  }

  public void setText(CharacterIterator source) {
    StringBuilder all = new StringBuilder();
    for (int index = source.getBeginIndex(); index < source.getEndIndex(); index++) all.append(source.setIndex(index));
    this.source = source;
    text = all.toString();
    position = 0;
  }

  static boolean isPartOfPrevious(char c) {
    return c >= 0x300 && (Character.getType(c) == Character.NON_SPACING_MARK || (c >= 0xdc00 && c <= 0xdfff));
  }

  /** So is the mark in "isn't" and in "3.5". */
  static boolean isInWord(String text, int index) {
    char c = text.charAt(index);
    if (Character.isLetterOrDigit(c) || isPartOfPrevious(c)) return true;
    if (index == 0 || index == text.length() - 1) return false;
    char before = text.charAt(index - 1);
    char after = text.charAt(index + 1);
    if (Character.isDigit(before) && Character.isDigit(after)) return c == '.' || c == ',';
    return Character.isLetter(before) && Character.isLetter(after) && "'-._".indexOf(c) >= 0;
  }

  private int step(int direction) {
    if (position == (direction > 0 ? text.length() : 0)) return DONE;
    do {
      position += direction;
    } while (position > 0 && position < text.length() && !isBetween(text, position));
    return current();
  }
}
