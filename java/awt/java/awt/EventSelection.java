package java.awt;

import static java.awt.AWTEvent.*;

import java.awt.event.*;
import java.util.EventListener;

/** Which events a component or menu item has asked for. Until it asks for any, it gets those of the 1.0 model. */
final class EventSelection {
  boolean usesNewModel;
  private long enabled;
  private long listened;

  void enable(long mask) {
    enabled |= mask;
    usesNewModel = true;
  }

  void disable(long mask) {
    enabled &= ~mask;
  }

  /** Notes who now listens to a kind of event, and returns them. */
  <T extends EventListener> T listening(long mask, T listeners) {
    listened = listeners == null ? listened & ~mask : listened | mask;
    usesNewModel |= listeners != null;
    return listeners;
  }

  boolean includes(long mask) {
    return ((enabled | listened) & mask) != 0;
  }

  boolean includes(AWTEvent event) {
    return event.id > RESERVED_ID_MAX || includes(maskOf(event.id));
  }

  static long maskOf(int id) {
    if (id == MouseEvent.MOUSE_MOVED || id == MouseEvent.MOUSE_DRAGGED) return MOUSE_MOTION_EVENT_MASK;
    if (id >= MouseEvent.MOUSE_FIRST && id <= MouseEvent.MOUSE_LAST) return MOUSE_EVENT_MASK;
    if (id >= KeyEvent.KEY_FIRST && id <= KeyEvent.KEY_LAST) return KEY_EVENT_MASK;
    if (id >= FocusEvent.FOCUS_FIRST && id <= FocusEvent.FOCUS_LAST) return FOCUS_EVENT_MASK;
    if (id >= ComponentEvent.COMPONENT_FIRST && id <= ComponentEvent.COMPONENT_LAST) return COMPONENT_EVENT_MASK;
    if (id >= ContainerEvent.CONTAINER_FIRST && id <= ContainerEvent.CONTAINER_LAST) return CONTAINER_EVENT_MASK;
    if (id >= WindowEvent.WINDOW_FIRST && id <= WindowEvent.WINDOW_LAST) return WINDOW_EVENT_MASK;
    if (id == ActionEvent.ACTION_PERFORMED) return ACTION_EVENT_MASK;
    if (id == AdjustmentEvent.ADJUSTMENT_VALUE_CHANGED) return ADJUSTMENT_EVENT_MASK;
    if (id == ItemEvent.ITEM_STATE_CHANGED) return ITEM_EVENT_MASK;
    return id == TextEvent.TEXT_VALUE_CHANGED ? TEXT_EVENT_MASK : 0;
  }
}
