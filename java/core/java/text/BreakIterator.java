package java.text;

import epocuke.Vm;
import java.util.Locale;

/** Its rules suit languages that put spaces between words, and are the same for every locale. */
public abstract class BreakIterator implements Cloneable {

  public static final int DONE = -1;

  protected BreakIterator() {}

  public static BreakIterator getCharacterInstance() {
    return new Boundaries() {
      boolean isBetween(String text, int index) {
        return !text.startsWith("\r\n", index - 1) && !isPartOfPrevious(text.charAt(index));
      }
    };
  }

  public static BreakIterator getWordInstance() {
    return new Boundaries() {
      boolean isBetween(String text, int index) {
        boolean isInBlanks =
          Character.isWhitespace(text.charAt(index - 1)) &&
          Character.isWhitespace(text.charAt(index)) &&
          text.charAt(index - 1) != '\n';
        return !isInBlanks && !(isInWord(text, index - 1) && isInWord(text, index));
      }
    };
  }

  public static BreakIterator getLineInstance() {
    return new Boundaries() {
      boolean isBetween(String text, int index) {
        char before = text.charAt(index - 1);
        char after = text.charAt(index);
        return (
          before == '\n' ||
          (!Character.isWhitespace(after) && (Character.isWhitespace(before) || (before == '-' && after != '-')))
        );
      }
    };
  }

  public static BreakIterator getSentenceInstance() {
    return new Boundaries() {
      boolean isBetween(String text, int index) {
        if (Character.isWhitespace(text.charAt(index)) || !Character.isWhitespace(text.charAt(index - 1))) return false;
        int end = index - 1;
        while (end > 0 && (Character.isWhitespace(text.charAt(end)) || "\"')]".indexOf(text.charAt(end)) >= 0)) end--;
        return text.charAt(end) == '.'
          ? !Character.isLowerCase(text.charAt(index))
          : "!?".indexOf(text.charAt(end)) >= 0;
      }
    };
  }

  public static BreakIterator getCharacterInstance(Locale locale) {
    return getCharacterInstance();
  }

  public static BreakIterator getWordInstance(Locale locale) {
    return getWordInstance();
  }

  public static BreakIterator getLineInstance(Locale locale) {
    return getLineInstance();
  }

  public static BreakIterator getSentenceInstance(Locale locale) {
    return getSentenceInstance();
  }

  public static Locale[] getAvailableLocales() {
    return Locale.getAvailableLocales();
  }

  public abstract int first();

  public abstract int last();

  public abstract int next();

  public abstract int next(int count);

  public abstract int previous();

  public abstract int following(int offset);

  public abstract int current();

  public abstract CharacterIterator getText();

  public abstract void setText(CharacterIterator text);

  public void setText(String text) {
    setText(new StringCharacterIterator(text));
  }

  public Object clone() {
    return Vm.shallowCopy(this);
  }
}
