package phonebook;

import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;

/** The five fields of a record, each with its label. */
class Form extends Panel {
  private static final int COLUMNS = 12;

  private final TextField firstName = addField("First name");
  private final TextField lastName = addField("Last name");
  private final TextField workPhone = addField("Work phone");
  private final TextField homePhone = addField("Home phone");
  private final TextField address = addField("Address");

  Form() {
    super(new GridLayout(3, 4, 6, 8));
  }

  public Insets getInsets() {
    return new Insets(12, 0, 0, 16);
  }

  Record read() {
    Record record = new Record();
    record.firstName = firstName.getText();
    record.lastName = lastName.getText();
    record.workPhone = workPhone.getText();
    record.homePhone = homePhone.getText();
    record.address = address.getText();
    return record;
  }

  /** The cursor goes back to the first field. */
  void fill(Record record) {
    firstName.setText(record.firstName);
    lastName.setText(record.lastName);
    workPhone.setText(record.workPhone);
    homePhone.setText(record.homePhone);
    address.setText(record.address);
    firstName.requestFocus();
  }

  private TextField addField(String label) {
    TextField field = new TextField(COLUMNS);
    add(new Label(label, Label.RIGHT));
    add(field);
    return field;
  }
}
