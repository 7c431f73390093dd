package java.awt;

import java.awt.event.ItemListener;

/** Has items of which some may be selected. */
public interface ItemSelectable {
  Object[] getSelectedObjects();

  void addItemListener(ItemListener listener);

  void removeItemListener(ItemListener listener);
}
