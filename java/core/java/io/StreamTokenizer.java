package java.io;

import java.util.Objects;

public class StreamTokenizer {

  public static final int TT_EOF = -1;
  public static final int TT_EOL = '\n';
  public static final int TT_NUMBER = -2;
  public static final int TT_WORD = -3;
  private static final int NOTHING = -4;
  private static final int ORDINARY = 0, SPACE = 1, DIGIT = 2, LETTER = 4, QUOTE = 8, COMMENT = 16;
  private static final String ESCAPE_LETTERS = "abfnrtv";
  private static final String ESCAPED = "\007\b\f\n\r\t\013";

  public int ttype = NOTHING;
  public String sval;
  public double nval;
  private final int[] kinds = new int[256];
  private InputStream bytes;
  private Reader characters;
  private int ahead = NOTHING;
  private int line = 1;
  private boolean isPushedBack, reportsLineEnds, skipsBlockComments, skipsLineComments, lowersCase;

  public StreamTokenizer(InputStream in) {
    this();
    bytes = Objects.requireNonNull(in);
  }

  public StreamTokenizer(Reader in) {
    this();
    characters = Objects.requireNonNull(in);
  }

  private StreamTokenizer() {
    wordChars('a', 'z');
    wordChars('A', 'Z');
    wordChars(0xa0, 0xff);
    whitespaceChars(0, ' ');
    commentChar('/');
    quoteChar('"');
    quoteChar('\'');
    parseNumbers();
  }

  public void resetSyntax() {
    ordinaryChars(0, kinds.length - 1);
  }

  public void wordChars(int low, int high) {
    classify(low, high, LETTER, true);
  }

  public void whitespaceChars(int low, int high) {
    classify(low, high, SPACE, false);
  }

  public void ordinaryChars(int low, int high) {
    classify(low, high, ORDINARY, false);
  }

  public void ordinaryChar(int c) {
    ordinaryChars(c, c);
  }

  public void commentChar(int c) {
    classify(c, c, COMMENT, false);
  }

  public void quoteChar(int c) {
    classify(c, c, QUOTE, false);
  }

  public void parseNumbers() {
    for (char c : "0123456789.-".toCharArray()) classify(c, c, DIGIT, true);
  }

  public void eolIsSignificant(boolean flag) {
    reportsLineEnds = flag;
  }

  public void slashStarComments(boolean flag) {
    skipsBlockComments = flag;
  }

  public void slashSlashComments(boolean flag) {
    skipsLineComments = flag;
  }

  public void lowerCaseMode(boolean flag) {
    lowersCase = flag;
  }

  public void pushBack() {
    isPushedBack = ttype != NOTHING;
  }

  public int lineno() {
    return line;
  }

  public int nextToken() throws IOException {
    if (!isPushedBack) {
      sval = null;
      do {
        ttype = scan(take());
      } while (ttype == NOTHING);
    }
    isPushedBack = false;
    return ttype;
  }

  public String toString() {
    String token = ttype == TT_EOF
      ? "EOF"
      : ttype == TT_EOL
        ? "EOL"
        : ttype == TT_NUMBER
          ? "n=" + nval
          : ttype == NOTHING ? "NOTHING" : sval != null ? sval : "'" + (char) ttype + "'";
    return "Token[" + token + "], line " + line;
  }

  private void classify(int low, int high, int kind, boolean keepsOthers) {
    for (int c = Math.max(low, 0); c <= high && c < kinds.length; c++) kinds[c] = keepsOthers ? kinds[c] | kind : kind;
  }

  private boolean is(int c, int kind) {
    return c >= 0 && ((c < kinds.length ? kinds[c] : LETTER) & kind) != 0;
  }

  private int peek() throws IOException {
    if (ahead == NOTHING) ahead = bytes == null ? characters.read() : bytes.read();
    return ahead;
  }

  private int take() throws IOException {
    int c = peek();
    ahead = NOTHING;
    return c;
  }

  private boolean takeIf(int c) throws IOException {
    return peek() == c && take() == c;
  }

  private boolean isAtLineEnd() throws IOException {
    return peek() < 0 || peek() == '\n' || peek() == '\r';
  }

  private boolean endsLine(int c) throws IOException {
    if (c != '\n' && c != '\r') return false;
    if (c == '\r') takeIf('\n');
    line++;
    return true;
  }

  /** The type of the token that starts with this character, or NOTHING for white space or a comment. */
  private int scan(int c) throws IOException {
    if (c < 0) return TT_EOF;
    if (is(c, SPACE)) return endsLine(c) && reportsLineEnds ? TT_EOL : NOTHING;
    if (is(c, DIGIT)) return scanNumber(c);
    if (is(c, LETTER)) return scanWord(c);
    if (is(c, QUOTE)) return scanQuoted(c);
    if (c == '/' && skipsBlockComments && takeIf('*')) {
      for (c = take(); c >= 0 && !(c == '*' && takeIf('/')); c = take()) endsLine(c);
      return NOTHING;
    }
    if (!is(c, COMMENT) && !(c == '/' && skipsLineComments && takeIf('/'))) return c;
    while (!isAtLineEnd()) take();
    return NOTHING;
  }

  private int scanNumber(int first) throws IOException {
    if (first == '-' && peek() != '.' && !isDigit(peek(), 10)) return first;
    StringBuilder text = new StringBuilder(first == '-' ? "-0" : "0" + (char) first);
    while (isDigit(peek(), 10) || (peek() == '.' && text.indexOf(".") < 0)) text.append((char) take());
    nval = Double.parseDouble(text.toString());
    return TT_NUMBER;
  }

  private int scanWord(int first) throws IOException {
    StringBuilder word = new StringBuilder().append((char) first);
    while (is(peek(), LETTER | DIGIT)) word.append((char) take());
    sval = lowersCase ? word.toString().toLowerCase() : word.toString();
    return TT_WORD;
  }

  private int scanQuoted(int quote) throws IOException {
    StringBuilder text = new StringBuilder();
    while (!isAtLineEnd() && !takeIf(quote)) text.append((char) (takeIf('\\') ? scanEscape(take()) : take()));
    sval = text.toString();
    return quote;
  }

  private int scanEscape(int c) throws IOException {
    if (!isDigit(c, 8)) return ESCAPE_LETTERS.indexOf(c) < 0 ? c : ESCAPED.charAt(ESCAPE_LETTERS.indexOf(c));
    int value = c - '0';
    for (int more = c <= '3' ? 2 : 1; more > 0 && isDigit(peek(), 8); more--) value = value * 8 + take() - '0';
    return value;
  }

  private static boolean isDigit(int c, int radix) {
    return c >= '0' && c < '0' + radix;
  }
}
