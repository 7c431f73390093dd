package desktop;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import java.text.BreakIterator;
import java.text.Collator;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringTokenizer;

public class Strings extends Program {

  public static void main(String[] arguments) throws Exception {
    basics();
    buffers();
    characters();
    encodings();
    tokens();
    breaks();
  }

  static void basics() {
    String text = "Hello, W\u00f6rld";
    show(
      text.length(),
      text.hashCode(),
      text.toUpperCase(),
      text.toLowerCase(),
      "stra\u00dfe".toUpperCase(),
      text.substring(7),
      text.replace('l', 'L'),
      text.replace("l", "$&"),
      "ab".replace("", "-"),
      "[" + " \t x \n".trim() + "]"
    );
    show(
      text.indexOf('l'),
      text.indexOf('l', 4),
      text.indexOf("", 99),
      text.indexOf(-1),
      text.lastIndexOf('l'),
      text.lastIndexOf("H", -1),
      text.lastIndexOf(""),
      text.startsWith("ello", 1),
      text.endsWith("too long to be its end"),
      text.regionMatches(true, 7, "xw\u00d6r", 1, 3)
    );
    show(
      "a".compareTo("c"),
      "abc".compareTo("a"),
      "A".compareToIgnoreCase("a"),
      "a".equalsIgnoreCase(null),
      "a".equals(new StringBuffer("a"))
    );
    String copy = new String(text);
    show(
      copy == text,
      copy.intern() == text,
      text.substring(0) == text,
      text.trim() == text,
      "" + null + 'c' + 1 + 2L + 1f + true,
      String.valueOf(new char[] { 'a', 'b', 'c' }, 1, 2)
    );
    try {
      text.charAt(12);
    } catch (StringIndexOutOfBoundsException thrown) {
      show(thrown);
    }
    try {
      text.substring(3, 2);
    } catch (StringIndexOutOfBoundsException thrown) {
      show(thrown);
    }
    String[] words = { "peach", "P\u00e9ch\u00e9", "p\u00eache", "Peach", "sin", "apple" };
    Arrays.sort(words, Collator.getInstance(Locale.US));
    show(Arrays.toString(words));
  }

  static void buffers() {
    StringBuffer buffer = new StringBuffer("abc");
    show(
      buffer.capacity(),
      buffer.append(1.5).append((Object) null).insert(1, 'X').insert(0, 42).toString(),
      buffer.reverse().toString(),
      buffer.delete(2, 99).toString()
    );
    buffer.setLength(4);
    buffer.setCharAt(3, '!');
    show(
      (int) buffer.charAt(2),
      buffer.deleteCharAt(2).replace(0, 1, "one").toString(),
      buffer.indexOf("!"),
      new StringBuilder("a\ud83d\ude00").reverse().toString().endsWith("\ude00a")
    );
    try {
      buffer.insert(99, "x");
    } catch (StringIndexOutOfBoundsException thrown) {
      show(nameOf(thrown));
    }
  }

  static void characters() {
    for (char c : "aZ5 \t_$\u00a0\u00e9\u00df\u0416\u0663\u00bd\u2167\u01c6\u4e2d\u20ac\u0301".toCharArray()) show(
      (int) c,
      Character.getType(c),
      Character.isLetter(c),
      Character.isDigit(c),
      Character.isUpperCase(c) && Character.isLetter(c),
      Character.isWhitespace(c),
      Character.isJavaIdentifierStart(c),
      Character.isJavaIdentifierPart(c),
      (int) Character.toUpperCase(c),
      (int) Character.toTitleCase(c),
      Character.digit(c, 36),
      Character.getNumericValue(c)
    );
  }

  static void encodings() throws IOException {
    for (String name : new String[] {
      "8859_1",
      "UTF8",
      "UTF-16",
      "UnicodeLittle",
      "UTF-16LE",
      "Cp1252",
      "ISO8859_5",
      "KOI8_R",
      "US-ASCII",
    }) {
      byte[] bytes = "a\u00e9\u20ac\u0416".getBytes(name);
      show(name, Arrays.toString(bytes), new String(bytes, name));
    }
    try {
      "".getBytes("base64");
    } catch (UnsupportedEncodingException thrown) {
      show(thrown);
    }
  }

  static void tokens() throws IOException {
    StringTokenizer words = new StringTokenizer("a,,b c;d", ", ", true);
    show(
      words.countTokens(),
      words.nextToken(),
      words.nextToken(),
      words.nextToken(),
      words.nextToken(";"),
      words.hasMoreTokens()
    );
    StreamTokenizer tokens = new StreamTokenizer(
      new StringReader("x1 = -2.50 + .5-'a\\tb\\101' /* gone\n */ - \"open\n# // rest\r\nend.1")
    );
    tokens.ordinaryChar('/');
    tokens.slashStarComments(true);
    tokens.slashSlashComments(true);
    tokens.eolIsSignificant(true);
    while (tokens.nextToken() != StreamTokenizer.TT_EOF) show(tokens);
  }

  static void breaks() {
    String text = "It isn't 3.5, e\u0301h?  A well-known \"end.\" Next, etc. and more.";
    for (BreakIterator breaks : new BreakIterator[] {
      BreakIterator.getCharacterInstance(),
      BreakIterator.getWordInstance(),
      BreakIterator.getLineInstance(),
      BreakIterator.getSentenceInstance(),
    }) {
      breaks.setText(text);
      String parts = "";
      for (
        int start = breaks.first(), end = breaks.next();
        end != BreakIterator.DONE;
        start = end, end = breaks.next()
      ) parts += text.substring(start, end) + "|";
      show(parts, breaks.previous(), breaks.following(4));
    }
  }
}
