package java.text;

import java.util.Hashtable;

/** Reads the rules of a RuleBasedCollator into a list of texts in their order. */
final class CollationRules {

  /** What the phone has in every locale. Spaces, hyphens and accents count only when all else is equal. */
  static final String DEFAULT =
    "='\u200b'='\u200c'='\u200d';' ';'\u00a0';'\r';'\t';'\n';'\f'" +
    ";\u0301;\u0300;\u0306;\u0302;\u030c;\u030a;\u0308;\u030b;\u0303;\u0307;\u0304;\u0327;\u0328;'-';\u00ad" +
    "<'_'<','<';'<':'<'!'<\u00a1<'?'<\u00bf<'/'<'.'<'`'<'^'<'~'<'''<'\"'<\u00ab<\u00bb<'('<')'<'['<']'<'{'<'}'" +
    "<\u00a7<\u00b6<\u00a9<\u00ae<'@'<\u00a4<\u00a2<'$'<\u20ac<\u00a3<\u00a5<'*'<'\\'<'&'<'#'<'%'" +
    "<'+'<\u00b1<\u00f7<\u00d7<'<'<'='<'>'<'|'<\u00b0<0<1<2<3<4<5<6<7<8<9" +
    "<a,A<b,B<c,C<d,D<\u00f0,\u00d0<e,E<f,F<g,G<h,H<i,I<j,J<k,K<l,L<m,M<n,N<o,O<p,P<q,Q<r,R<s,S<t,T<u,U<v,V" +
    "<w,W<x,X<y,Y<z,Z&AE,\u00e6,\u00c6&OE,\u0153,\u0152&SS,\u00df&TH,\u00fe,\u00de";

  private static final String OPERATORS = "<;,=&";

  static final class Entry {

    String text;
    /** How it differs from the one before: one of "<;,=". */
    char relation;
    /** It sorts as if this came after it. */
    String expansion;
    Entry previous, next;
  }

  /** Before the first entry. */
  final Entry head = new Entry();
  /** Whether accents count from the end, as in French. */
  boolean reversesAccents;
  private final Hashtable<String, Entry> entries = new Hashtable<String, Entry>();
  private Entry last = head;
  private String expansion = "";

  CollationRules(String rules) throws ParseException {
    if (rules.length() == 0) throw new ParseException("Build rules empty.", 0);
    StringBuffer text = new StringBuffer();
    char operator = 0;
    for (int at = 0; at < rules.length(); at++) {
      char character = rules.charAt(at);
      if (OPERATORS.indexOf(character) >= 0) {
        if (operator != 0) apply(operator, text.toString(), at);
        operator = character;
        text.setLength(0);
      } else if (character == '@') reversesAccents = true;
      else if (Character.isWhitespace(character)) continue;
      else if (operator == 0) throw new ParseException("missing char (=,;<&)", at);
      else if (character == '\'') {
        // The first character is quoted even if it is a quote.
        int end = rules.indexOf('\'', at + 2);
        if (end < 0) throw new ParseException("Unclosed quote", at);
        text.append(rules.substring(at + 1, end));
        at = end;
      } else if (character < 0x7f && !Character.isLetterOrDigit(character)) {
        throw new ParseException("Unquoted punctuation character : " + Integer.toHexString(character), at);
      } else text.append(character);
    }
    if (operator != 0) apply(operator, text.toString(), rules.length());
  }

  private void apply(char operator, String written, int at) throws ParseException {
    if (written.length() == 0) throw new ParseException("missing chars (=,;<&)", at);
    String text = Collator.decompose(written, false);
    if (operator == '&') reset(text, at);
    else insert(operator, text);
  }

  private void reset(String text, int at) throws ParseException {
    int known = text.length();
    while (known > 0 && !entries.containsKey(text.substring(0, known))) known--;
    if (known == 0) throw new ParseException("couldn't find last entry: " + text, at);
    last = entries.get(text.substring(0, known));
    expansion = text.substring(known);
  }

  /** A text that is there already is moved. */
  private void insert(char relation, String text) {
    Entry entry = new Entry();
    Entry old = entries.put(text, entry);
    if (relation == '<') expansion = "";
    entry.text = text;
    entry.relation = relation;
    entry.expansion = expansion;
    link(entry, last.next);
    link(last, entry);
    last = entry;
    if (old != null) link(old.previous, old.next);
  }

  private static void link(Entry first, Entry second) {
    first.next = second;
    if (second != null) second.previous = first;
  }
}
