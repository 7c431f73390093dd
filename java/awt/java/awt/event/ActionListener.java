package java.awt.event;

import java.util.EventListener;

/** Hears that a button, menu item, list item or text field was acted on. */
public interface ActionListener extends EventListener {
  void actionPerformed(ActionEvent event);
}
