package java.awt;

import java.io.Serializable;

/** The measurements of a font, in pixels. */
public abstract class FontMetrics implements Serializable {
  protected Font font;

  protected FontMetrics(Font font) {
    this.font = font;
  }

  public Font getFont() {
    return font;
  }

  public int getLeading() {
    return 0;
  }

  public int getAscent() {
    return font.getSize();
  }

  public int getDescent() {
    return 0;
  }

  public int getHeight() {
    return getLeading() + getAscent() + getDescent();
  }

  public int getMaxAscent() {
    return getAscent();
  }

  public int getMaxDescent() {
    return getDescent();
  }

  public int getMaxDecent() {
    return getMaxDescent();
  }

  public int getMaxAdvance() {
    return -1;
  }

  public int charWidth(int character) {
    return charWidth((char) character);
  }

  public int charWidth(char character) {
    return stringWidth(String.valueOf(character));
  }

  public int stringWidth(String text) {
    return charsWidth(text.toCharArray(), 0, text.length());
  }

  public int charsWidth(char[] data, int offset, int length) {
    return stringWidth(new String(data, offset, length));
  }

  public int bytesWidth(byte[] data, int offset, int length) {
    return stringWidth(new String(data, 0, offset, length));
  }

  public int[] getWidths() {
    int[] widths = new int[256];
    for (char character = 0; character < widths.length; character++) widths[character] = charWidth(character);
    return widths;
  }

  public String toString() {
    String heights = "ascent=" + getAscent() + ", descent=" + getDescent() + ", height=" + getHeight();
    return getClass().getName() + "[font=" + getFont() + heights + "]";
  }
}
