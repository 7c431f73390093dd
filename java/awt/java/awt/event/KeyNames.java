package java.awt.event;

import static java.awt.event.KeyEvent.*;

/** What keys are called. */
final class KeyNames {
  private KeyNames() {}

  static String of(int code) {
    if (code >= VK_COMMA && code <= VK_CLOSE_BRACKET) return String.valueOf((char) code);
    if (code >= VK_NUMPAD0 && code <= VK_NUMPAD9) return "NumPad-" + (code - VK_NUMPAD0);
    if (code >= VK_MULTIPLY && code <= VK_DIVIDE) return "NumPad " + "*+,-./".charAt(code - VK_MULTIPLY);
    if (code >= VK_F1 && code <= VK_F12) return "F" + (code - VK_F1 + 1);
    switch (code) {
      case VK_ENTER: return "Enter";
      case VK_BACK_SPACE: return "Backspace";
      case VK_TAB: return "Tab";
      case VK_CANCEL: return "Cancel";
      case VK_CLEAR: return "Clear";
      case VK_SHIFT: return "Shift";
      case VK_CONTROL: return "Control";
      case VK_ALT: return "Alt";
      case VK_PAUSE: return "Pause";
      case VK_CAPS_LOCK: return "Caps Lock";
      case VK_ESCAPE: return "Escape";
      case VK_SPACE: return "Space";
      case VK_PAGE_UP: return "Page Up";
      case VK_PAGE_DOWN: return "Page Down";
      case VK_END: return "End";
      case VK_HOME: return "Home";
      case VK_LEFT: return "Left";
      case VK_UP: return "Up";
      case VK_RIGHT: return "Right";
      case VK_DOWN: return "Down";
      case VK_DELETE: return "Delete";
      case VK_NUM_LOCK: return "Num Lock";
      case VK_SCROLL_LOCK: return "Scroll Lock";
      case VK_PRINTSCREEN: return "Print Screen";
      case VK_INSERT: return "Insert";
      case VK_HELP: return "Help";
      case VK_META: return "Meta";
      case VK_BACK_QUOTE: return "Back Quote";
      case VK_QUOTE: return "Quote";
      default: return "Unknown keyCode: 0x" + Integer.toHexString(code);
    }
  }
}
