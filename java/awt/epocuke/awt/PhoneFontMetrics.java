package epocuke.awt;

import java.awt.Font;
import java.awt.FontMetrics;

/** The measurements of one of the phone's fonts. */
final class PhoneFontMetrics extends FontMetrics {
  PhoneFontMetrics(Font font) {
    super(font);
    if (font == null) throw new NullPointerException("font");
  }

  public native int getAscent();

  public native int getDescent();

  public native int stringWidth(String text);

  public int getMaxAdvance() {
    return Math.max(charWidth('W'), charWidth('@'));
  }
}
