package gallery;

import java.awt.*;

/** The pages that are made of standard components. */
class Pages {
  private static final String[] PLANETS = {"Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune", "Pluto"};

  static Component controls(Reporter reporter) {
    TextField name = new TextField(20);
    name.addActionListener(reporter);
    TextField secret = new TextField("orbit", 20);
    secret.setEchoChar('*');
    Choice planet = new Choice();
    for (String each : PLANETS) planet.add(each);
    planet.addItemListener(reporter);
    Scrollbar distance = new Scrollbar(Scrollbar.HORIZONTAL, 30, 10, 0, 110);
    distance.addAdjustmentListener(reporter);

    Panel boxes = new Panel(new FlowLayout(FlowLayout.LEFT, 5, 0));
    CheckboxGroup kind = new CheckboxGroup();
    for (Checkbox box : new Checkbox[] {new Checkbox("Rings"), new Checkbox("Rock", true, kind), new Checkbox("Gas", false, kind)}) {
      box.addItemListener(reporter);
      boxes.add(box);
    }
    ((Button) boxes.add(new Button("Launch"))).addActionListener(reporter);
    boxes.add(new Button("Land")).setEnabled(false);

    String[] labels = {"Name:", "Password:", "Planet:", "Distance:", ""};
    Component[] fields = {name, secret, planet, distance, boxes};
    Panel form = new Panel(new GridBagLayout());
    GridBagConstraints left = new GridBagConstraints();
    left.anchor = GridBagConstraints.EAST;
    left.insets = new Insets(3, 3, 3, 3);
    GridBagConstraints right = (GridBagConstraints) left.clone();
    right.gridwidth = GridBagConstraints.REMAINDER;
    right.fill = GridBagConstraints.HORIZONTAL;
    for (int index = 0; index < fields.length; index++) {
      form.add(new Label(labels[index]), left);
      form.add(fields[index], right);
    }
    return form;
  }

  static Component texts(Reporter reporter) {
    List one = new List();
    List several = new List(4, true);
    for (String each : PLANETS) one.add(each);
    for (String each : new String[] {"Io", "Europa", "Ganymede", "Callisto"}) several.add(each);
    one.addItemListener(reporter);
    one.addActionListener(reporter);
    several.addItemListener(reporter);
    TextArea notes = new TextArea("Each planet goes round the Sun in an ellipse, with the Sun at one focus.\n");

    String[] labels = {"Planets", "Moons", "Notes"};
    Component[] fields = {one, several, notes};
    Panel columns = new Panel(new GridLayout(1, 0, 4, 0));
    for (int index = 0; index < fields.length; index++) {
      Panel column = new Panel(new BorderLayout());
      column.add(new Label(labels[index]), BorderLayout.NORTH);
      column.add(fields[index], BorderLayout.CENTER);
      columns.add(column);
    }
    return columns;
  }

  static Component layouts() {
    Panel columns = new Panel(new GridLayout(1, 0, 6, 0));
    for (LayoutManager layout : new LayoutManager[] {new BorderLayout(2, 2), new FlowLayout(), new GridLayout(0, 2, 4, 4)}) {
      Panel column = new Panel(layout);
      column.setBackground(Color.lightGray);
      for (String place : new String[] {"North", "West", "Center", "East", "South"}) column.add(place, new Button(place));
      columns.add(column);
    }
    return columns;
  }

  static Component scrolling(Reporter reporter) {
    Panel grid = new Panel(new GridLayout(0, 2, 4, 4));
    for (String planet : PLANETS) {
      grid.add(new Lamp(planet, reporter));
      ((Button) grid.add(new Button("Visit " + planet))).addActionListener(reporter);
    }
    ScrollPane pane = new ScrollPane();
    pane.add(grid);
    return pane;
  }
}
