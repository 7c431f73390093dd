import java.awt.*;
import java.awt.event.*;

/** Prints the events of the 1.1 model that a field and a canvas get. The field takes no digits, and makes x a y. */
public class Listening {
  private static final long ALL = (AWTEvent.TEXT_EVENT_MASK << 1) - 1 - AWTEvent.COMPONENT_EVENT_MASK;

  public static void main(String[] arguments) {
    TextField field = new TextField(10) {
      {
        enableEvents(ALL);
      }

      protected void processEvent(AWTEvent event) {
        System.out.println(event);
        if (event.getID() != KeyEvent.KEY_TYPED) return;
        KeyEvent key = (KeyEvent) event;
        if (Character.isDigit(key.getKeyChar())) key.consume();
        if (key.getKeyChar() == 'x') key.setKeyChar('y');
      }
    };
    final PopupMenu popup = new PopupMenu();
    popup.add("Explode");
    popup.addActionListener(new ActionListener() {
      public void actionPerformed(ActionEvent event) {
        throw new IllegalStateException(event.getActionCommand());
      }
    });
    Canvas canvas = new Canvas() {
      {
        enableEvents(ALL);
      }

      protected void processEvent(AWTEvent event) {
        System.out.println(event);
        if (event instanceof MouseEvent && ((MouseEvent) event).isPopupTrigger()) popup.show(this, 0, 0);
      }
    };
    canvas.add(popup);
    Frame frame = new Frame("Listening");
    frame.add(field, BorderLayout.NORTH);
    frame.add(canvas, BorderLayout.CENTER);
    frame.show();
  }
}
