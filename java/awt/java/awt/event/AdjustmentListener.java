package java.awt.event;

import java.util.EventListener;

/** Hears that a scroll bar has moved. */
public interface AdjustmentListener extends EventListener {
  void adjustmentValueChanged(AdjustmentEvent event);
}
