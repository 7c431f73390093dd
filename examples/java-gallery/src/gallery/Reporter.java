package gallery;

import java.awt.Label;
import java.awt.List;
import java.awt.SystemColor;
import java.awt.event.*;

/** Says what it last heard. */
class Reporter extends Label implements ActionListener, ItemListener, AdjustmentListener {
  Reporter() {
    super("Ready");
    setBackground(SystemColor.control);
  }

  public void actionPerformed(ActionEvent event) {
    setText("Action: " + event.getActionCommand());
  }

  public void itemStateChanged(ItemEvent event) {
    Object item = event.getItem();
    if (event.getSource() instanceof List) item = ((List) event.getSource()).getItem(((Integer) item).intValue());
    setText((event.getStateChange() == ItemEvent.SELECTED ? "Selected: " : "Deselected: ") + item);
  }

  public void adjustmentValueChanged(AdjustmentEvent event) {
    setText("Value: " + event.getValue());
  }
}
