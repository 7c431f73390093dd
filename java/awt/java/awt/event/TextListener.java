package java.awt.event;

import java.util.EventListener;

/** Hears that a text has changed. */
public interface TextListener extends EventListener {
  void textValueChanged(TextEvent event);
}
