package java.awt;

import epocuke.awt.CheckboxPeer;
import java.awt.event.ItemEvent;
import java.awt.event.ItemListener;

/** A box that is on or off. In a group it is a radio button. */
public class Checkbox extends Component implements ItemSelectable {
  private String label;
  private boolean state;
  private CheckboxGroup group;
  private ItemListener itemListener;

  public Checkbox() {
    this("", false, null);
  }

  public Checkbox(String label) {
    this(label, false, null);
  }

  public Checkbox(String label, boolean state) {
    this(label, state, null);
  }

  public Checkbox(String label, CheckboxGroup group, boolean state) {
    this(label, state, group);
  }

  public Checkbox(String label, boolean state, CheckboxGroup group) {
    super(new CheckboxPeer());
    this.label = label;
    this.group = group;
    showState(state);
    if (state && group != null) group.setSelectedCheckbox(this);
  }

  final void showState(boolean isOn) {
    state = isOn;
    ((CheckboxPeer) peer).show(label, state, group != null);
  }

  public String getLabel() {
    return label;
  }

  public void setLabel(String label) {
    this.label = label;
    showState(state);
  }

  public boolean getState() {
    return state;
  }

  /** The selected box of a group cannot be turned off but by choosing another. */
  public void setState(boolean isOn) {
    if (group == null) showState(isOn);
    else if (isOn) group.setSelectedCheckbox(this);
  }

  public Object[] getSelectedObjects() {
    return state ? new Object[] {label} : null;
  }

  public CheckboxGroup getCheckboxGroup() {
    return group;
  }

  public void setCheckboxGroup(CheckboxGroup newGroup) {
    boolean wasOn = state;
    if (group != null && group.getSelectedCheckbox() == this) group.setSelectedCheckbox(null);
    group = newGroup;
    showState(wasOn && (group == null || group.getSelectedCheckbox() == null));
    if (state && group != null) group.setSelectedCheckbox(this);
  }

  public void addItemListener(ItemListener listener) {
    itemListener = selection.listening(AWTEvent.ITEM_EVENT_MASK, AWTEventMulticaster.add(itemListener, listener));
  }

  public void removeItemListener(ItemListener listener) {
    itemListener = selection.listening(AWTEvent.ITEM_EVENT_MASK, AWTEventMulticaster.remove(itemListener, listener));
  }

  protected void processEvent(AWTEvent event) {
    if (event instanceof ItemEvent) processItemEvent((ItemEvent) event);
    else super.processEvent(event);
  }

  protected void processItemEvent(ItemEvent event) {
    if (itemListener != null) itemListener.itemStateChanged(event);
  }

  protected String paramString() {
    return super.paramString() + ",label=" + label + ",state=" + state;
  }
}
