package java.awt.event;

import java.util.EventListener;

/** Hears that an item was selected or deselected. */
public interface ItemListener extends EventListener {
  void itemStateChanged(ItemEvent event);
}
