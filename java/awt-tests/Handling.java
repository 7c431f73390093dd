import java.awt.*;

/** Prints the events of the 1.0 model that find their way up to a frame. */
public class Handling extends Frame {
  public static void main(String[] arguments) {
    Handling frame = new Handling();
    Panel panel = new Panel();
    Choice choice = new Choice();
    List list = new List();
    for (String item : new String[] {"one", "two"}) {
      choice.addItem(item);
      list.addItem("item " + item);
    }
    Component[] controls = {new Button("Go"), new Checkbox("Tick"), choice, list, new Scrollbar(Scrollbar.HORIZONTAL)};
    for (Component control : controls) panel.add(control);
    Menu menu = new Menu("File");
    menu.add("Save");
    frame.setMenuBar(new MenuBar());
    frame.getMenuBar().add(menu);
    frame.add("Center", panel);
    frame.show();
  }

  public boolean handleEvent(Event event) {
    if (event.id == Event.WINDOW_DESTROY) System.exit(7);
    if (event.id == Event.MOUSE_DOWN) System.out.println(event.id + " " + event.x + "," + event.y);
    if (event.id == Event.KEY_ACTION && event.key == Event.HOME) System.out.println(event.id + " " + event.key);
    if (event.arg != null) System.out.println(event.id + " " + event.arg);
    return event.key == Event.TAB;
  }
}
