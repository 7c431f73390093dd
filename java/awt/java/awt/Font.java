package java.awt;

import java.io.Serializable;

/** A typeface, style and size. A point is a pixel. */
public class Font implements Serializable {
  public static final int PLAIN = 0;
  public static final int BOLD = 1;
  public static final int ITALIC = 2;

  private static final int USUAL_SIZE = 12;
  private static final String[] STYLES = {"plain", "bold", "italic", "bolditalic"};

  protected String name;
  protected int style;
  protected int size;

  public Font(String name, int style, int size) {
    this.name = name == null ? "Default" : name;
    this.style = style;
    this.size = size;
  }

  public String getFamily() {
    return name;
  }

  public String getName() {
    return name;
  }

  public int getStyle() {
    return style;
  }

  public int getSize() {
    return size;
  }

  public boolean isPlain() {
    return style == PLAIN;
  }

  public boolean isBold() {
    return (style & BOLD) != 0;
  }

  public boolean isItalic() {
    return (style & ITALIC) != 0;
  }

  public static Font getFont(String property) {
    return getFont(property, null);
  }

  public static Font getFont(String property, Font otherwise) {
    String description = System.getProperty(property);
    return description == null ? otherwise : decode(description);
  }

  /** Reads name-style-size, of which the last two are optional. */
  public static Font decode(String description) {
    String[] parts = {description, "", ""};
    for (int index = 0; index < 2; index++) {
      int dash = parts[index].indexOf('-');
      if (dash < 0) break;
      parts[index + 1] = parts[index].substring(dash + 1);
      parts[index] = parts[index].substring(0, dash);
    }
    int style = STYLES.length - 1;
    while (style > PLAIN && !STYLES[style].equalsIgnoreCase(parts[1])) style--;
    try {
      return new Font(parts[0], style, Integer.parseInt(parts[2].length() > 0 ? parts[2] : parts[1]));
    } catch (NumberFormatException noSize) {
      return new Font(parts[0], style, USUAL_SIZE);
    }
  }

  public int hashCode() {
    return name.hashCode() ^ style ^ size;
  }

  public boolean equals(Object object) {
    if (!(object instanceof Font)) return false;
    Font other = (Font) object;
    return other.size == size && other.style == style && other.name.equals(name);
  }

  public String toString() {
    String details = ",style=" + STYLES[style & (BOLD | ITALIC)] + ",size=" + size;
    return getClass().getName() + "[family=" + getFamily() + ",name=" + name + details + "]";
  }
}
