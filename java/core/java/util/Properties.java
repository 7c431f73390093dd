package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;

public class Properties extends Hashtable<Object, Object> {

  private static final long serialVersionUID = 4112578634029874840L;
  private static final String BLANKS = " \t\f";
  private static final String CONTROLS = "\t\n\r\f";
  private static final String CONTROL_LETTERS = "tnrf";
  private static final int MAX_LISTED_LENGTH = 40;

  protected Properties defaults;

  public Properties() {}

  public Properties(Properties defaults) {
    this.defaults = defaults;
  }

  public String getProperty(String name) {
    Object value = get(name);
    return value instanceof String ? (String) value : defaults == null ? null : defaults.getProperty(name);
  }

  public String getProperty(String name, String otherwise) {
    String value = getProperty(name);
    return value == null ? otherwise : value;
  }

  public Object setProperty(String name, String value) {
    return put(name, value);
  }

  public Enumeration<?> propertyNames() {
    return withDefaults().keys();
  }

  public void load(InputStream in) throws IOException {
    load(new InputStreamReader(in));
  }

  public synchronized void load(Reader in) throws IOException {
    BufferedReader reader = new BufferedReader(in);
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      line = line.substring(afterBlanks(line, 0));
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) continue;
      while (continues(line)) {
        String more = reader.readLine();
        line = line.substring(0, line.length() - 1) + (more == null ? "" : more.substring(afterBlanks(more, 0)));
      }
      parse(line);
    }
  }

  public void save(OutputStream out, String header) {
    try {
      store(out, header);
    } catch (IOException ignored) {
      /* This form has no way to report it. */
    }
  }

  public synchronized void store(OutputStream out, String header) throws IOException {
    StringBuilder text = new StringBuilder(header == null ? "" : "#" + header + "\n").append("#" + new Date() + "\n");
    for (Object name : Collections.list(keys())) text.append(
      escape((String) name, true) + "=" + escape((String) get(name), false) + "\n"
    );
    out.write(text.toString().getBytes());
    out.flush();
  }

  public void list(PrintStream out) {
    out.print(listing());
  }

  public void list(PrintWriter out) {
    out.print(listing());
  }

  private String listing() {
    StringBuilder text = new StringBuilder("-- listing properties --\n");
    for (Map.Entry<Object, Object> entry : withDefaults().entrySet()) {
      String value = (String) entry.getValue();
      text.append(
        entry.getKey() +
        "=" +
        (value.length() > MAX_LISTED_LENGTH ? value.substring(0, MAX_LISTED_LENGTH - 3) + "..." : value) +
        "\n"
      );
    }
    return text.toString();
  }

  private Hashtable<Object, Object> withDefaults() {
    Hashtable<Object, Object> all = defaults == null ? new Hashtable<Object, Object>() : defaults.withDefaults();
    for (Object name : Collections.list(keys())) all.put(name, get(name));
    return all;
  }

  private void parse(String line) {
    int end = 0;
    while (end < line.length() && (BLANKS + "=:").indexOf(line.charAt(end)) < 0) end += line.charAt(end) == '\\'
      ? 2
      : 1;
    int start = afterBlanks(line, end);
    if (line.startsWith("=", start) || line.startsWith(":", start)) start = afterBlanks(line, start + 1);
    put(unescape(line.substring(0, end)), unescape(line.substring(start)));
  }

  private static int afterBlanks(String line, int index) {
    while (index < line.length() && BLANKS.indexOf(line.charAt(index)) >= 0) index++;
    return index;
  }

  private static boolean continues(String line) {
    int backslashes = 0;
    while (line.startsWith("\\", line.length() - 1 - backslashes)) backslashes++;
    return backslashes % 2 == 1;
  }

  private static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if (c != '\\') {
        plain.append(c);
        continue;
      }
      c = text.charAt(++index);
      if (c == 'u') {
        if (index + 4 >= text.length()) throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
        c = (char) Integer.parseInt(text.substring(index + 1, index + 5), 16);
        index += 4;
      } else if (CONTROL_LETTERS.indexOf(c) >= 0) c = CONTROLS.charAt(CONTROL_LETTERS.indexOf(c));
      plain.append(c);
    }
    return plain.toString();
  }

  private static String escape(String text, boolean isName) {
    StringBuilder escaped = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if (CONTROLS.indexOf(c) >= 0) escaped.append('\\').append(CONTROL_LETTERS.charAt(CONTROLS.indexOf(c)));
      else if (c < ' ' || c > '~') escaped
        .append("\\u")
        .append(Integer.toHexString(0x10000 | c).substring(1).toUpperCase());
      else escaped.append("\\=:#!".indexOf(c) >= 0 || (c == ' ' && (isName || index == 0)) ? "\\" : "").append(c);
    }
    return escaped.toString();
  }
}
