package java.awt;

import epocuke.awt.ScrollbarPeer;
import java.awt.event.AdjustmentEvent;
import java.awt.event.AdjustmentListener;

/** A value that arrow keys, page keys and the pointer move within a range. */
public class Scrollbar extends Component implements Adjustable {
  public static final int HORIZONTAL = 0;
  public static final int VERTICAL = 1;

  private int orientation;
  private int value;
  private int visibleAmount;
  private int minimum;
  private int maximum;
  private int unitIncrement = 1;
  private int blockIncrement = 10;
  private AdjustmentListener adjustmentListener;

  public Scrollbar() {
    this(VERTICAL);
  }

  public Scrollbar(int orientation) {
    this(orientation, 0, 10, 0, 100);
  }

  public Scrollbar(int orientation, int value, int visibleAmount, int minimum, int maximum) {
    super(new ScrollbarPeer());
    this.orientation = checked(orientation);
    changeValues(value, visibleAmount, minimum, maximum);
  }

  private static int checked(int orientation) {
    if (orientation == HORIZONTAL || orientation == VERTICAL) return orientation;
    throw new IllegalArgumentException("illegal scrollbar orientation");
  }

  public int getOrientation() {
    return orientation;
  }

  public void setOrientation(int orientation) {
    this.orientation = checked(orientation);
    changeValues(value, visibleAmount, minimum, maximum);
  }

  public int getValue() {
    return value;
  }

  public void setValue(int newValue) {
    setValues(newValue, visibleAmount, minimum, maximum);
  }

  public int getMinimum() {
    return minimum;
  }

  public void setMinimum(int newMinimum) {
    setValues(value, visibleAmount, newMinimum, maximum);
  }

  public int getMaximum() {
    return maximum;
  }

  public void setMaximum(int newMaximum) {
    setValues(value, visibleAmount, Math.min(minimum, newMaximum - 1), newMaximum);
  }

  public int getVisibleAmount() {
    return getVisible();
  }

  public int getVisible() {
    return visibleAmount;
  }

  public void setVisibleAmount(int amount) {
    setValues(value, amount, minimum, maximum);
  }

  public void setValues(int value, int visibleAmount, int minimum, int maximum) {
    changeValues(value, visibleAmount, minimum, maximum);
  }

  /** The value can reach only the maximum less the visible amount. */
  private synchronized void changeValues(int newValue, int amount, int least, int most) {
    minimum = least;
    maximum = Math.max(most, least + 1);
    visibleAmount = (int) Math.max(1, Math.min(amount, (long) maximum - minimum));
    value = Math.max(minimum, Math.min(newValue, maximum - visibleAmount));
    ((ScrollbarPeer) peer).show(orientation == VERTICAL, value, visibleAmount, minimum, maximum);
  }

  public void setUnitIncrement(int increment) {
    setLineIncrement(increment);
  }

  public void setLineIncrement(int increment) {
    unitIncrement = increment;
  }

  public int getUnitIncrement() {
    return getLineIncrement();
  }

  public int getLineIncrement() {
    return unitIncrement;
  }

  public void setBlockIncrement(int increment) {
    setPageIncrement(increment);
  }

  public void setPageIncrement(int increment) {
    blockIncrement = increment;
  }

  public int getBlockIncrement() {
    return getPageIncrement();
  }

  public int getPageIncrement() {
    return blockIncrement;
  }

  public void addAdjustmentListener(AdjustmentListener listener) {
    adjustmentListener =
        selection.listening(AWTEvent.ADJUSTMENT_EVENT_MASK, AWTEventMulticaster.add(adjustmentListener, listener));
  }

  public void removeAdjustmentListener(AdjustmentListener listener) {
    adjustmentListener =
        selection.listening(AWTEvent.ADJUSTMENT_EVENT_MASK, AWTEventMulticaster.remove(adjustmentListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof AdjustmentEvent) processAdjustmentEvent((AdjustmentEvent) event);
    else super.processEvent(event);
  }

  protected void processAdjustmentEvent(AdjustmentEvent event) {
    if (adjustmentListener != null) adjustmentListener.adjustmentValueChanged(event);
  }

  protected String paramString() {
    String range = ",val=" + value + ",vis=" + visibleAmount + ",min=" + minimum + ",max=" + maximum;
    return super.paramString() + range + (orientation == VERTICAL ? ",vert" : ",horz");
  }
}
