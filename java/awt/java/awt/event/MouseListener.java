package java.awt.event;

import java.util.EventListener;

/** Hears the pointer click, enter and leave. */
public interface MouseListener extends EventListener {
  void mouseClicked(MouseEvent event);

  void mousePressed(MouseEvent event);

  void mouseReleased(MouseEvent event);

  void mouseEntered(MouseEvent event);

  void mouseExited(MouseEvent event);
}
