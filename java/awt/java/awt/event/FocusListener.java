package java.awt.event;

import java.util.EventListener;

/** Hears the keyboard focus come and go. */
public interface FocusListener extends EventListener {
  void focusGained(FocusEvent event);

  void focusLost(FocusEvent event);
}
