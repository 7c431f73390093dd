package java.awt.event;

import java.awt.AWTEvent;
import java.awt.Adjustable;

/** A scroll bar has moved. */
public class AdjustmentEvent extends AWTEvent {
  public static final int ADJUSTMENT_FIRST = 601;
  public static final int ADJUSTMENT_LAST = 601;
  public static final int ADJUSTMENT_VALUE_CHANGED = 601;
  public static final int UNIT_INCREMENT = 1;
  public static final int UNIT_DECREMENT = 2;
  public static final int BLOCK_DECREMENT = 3;
  public static final int BLOCK_INCREMENT = 4;
  public static final int TRACK = 5;

  private final int type;
  private final int value;

  public AdjustmentEvent(Adjustable source, int id, int type, int value) {
    super(source, id);
    this.type = type;
    this.value = value;
  }

  public Adjustable getAdjustable() {
    return (Adjustable) source;
  }

  public int getValue() {
    return value;
  }

  public int getAdjustmentType() {
    return type;
  }

  public String paramString() {
    String how = EventNames.of(type, 1, "UNIT_INCREMENT UNIT_DECREMENT BLOCK_DECREMENT BLOCK_INCREMENT TRACK");
    return EventNames.of(id, ADJUSTMENT_FIRST, "ADJUSTMENT_VALUE_CHANGED") + ",adjType=" + how + ",value=" + value;
  }
}
