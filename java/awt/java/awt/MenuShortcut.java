package java.awt;

import java.awt.event.KeyEvent;
import java.io.Serializable;

/** A key that, with Ctrl, chooses a menu item. */
public class MenuShortcut implements Serializable {
  private final int key;
  private final boolean usesShift;

  public MenuShortcut(int key) {
    this(key, false);
  }

  /** Programs give a letter as a key code or as a character in either case. */
  public MenuShortcut(int key, boolean usesShift) {
    this.key = key >= 'a' && key <= 'z' ? Character.toUpperCase((char) key) : key;
    this.usesShift = usesShift;
  }

  public int getKey() {
    return key;
  }

  public boolean usesShiftModifier() {
    return usesShift;
  }

  public boolean equals(MenuShortcut other) {
    return other != null && other.key == key && other.usesShift == usesShift;
  }

  public String toString() {
    return "Ctrl+" + (usesShift ? "Shift+" : "") + KeyEvent.getKeyText(key);
  }

  protected String paramString() {
    return "key=" + key + (usesShift ? ",usesShiftModifier" : "");
  }
}
