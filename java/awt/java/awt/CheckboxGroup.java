package java.awt;

import java.io.Serializable;

/** Checkboxes of which at most one is on. */
public class CheckboxGroup implements Serializable {
  private Checkbox selected;

  public Checkbox getSelectedCheckbox() {
    return getCurrent();
  }

  public Checkbox getCurrent() {
    return selected;
  }

  public void setSelectedCheckbox(Checkbox box) {
    setCurrent(box);
  }

  public synchronized void setCurrent(Checkbox box) {
    if (box != null && box.getCheckboxGroup() != this) return;
    if (selected != null) selected.showState(false);
    selected = box;
    if (box != null) box.showState(true);
  }

  public String toString() {
    return getClass().getName() + "[selectedCheckbox=" + selected + "]";
  }
}
