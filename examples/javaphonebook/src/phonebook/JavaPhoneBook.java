package phonebook;

import com.symbian.devnet.crystal.awt.CBAHandler;
import com.symbian.devnet.crystal.awt.CFrame;
import com.symbian.epoc.awt.CBAEvent;
import com.symbian.epoc.awt.CBAListener;
import com.symbian.epoc.awt.EikCommandButtonGroup;
import java.awt.BorderLayout;
import java.awt.Label;
import java.awt.Menu;
import java.awt.MenuBar;
import java.awt.MenuItem;
import java.awt.MenuShortcut;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.awt.event.KeyEvent;
import javax.pim.addressbook.ContactCard;
import javax.pim.addressbook.ContactDatabase;
import javax.pim.database.Iterator;

/** Adds a record to the phone's contacts, and finds one by its last name. */
public class JavaPhoneBook extends CFrame implements CBAListener, ActionListener {
  private static final int ADD = EikCommandButtonGroup.BUTTON1;
  private static final int FIND = EikCommandButtonGroup.BUTTON2;
  private static final int CLEAR = EikCommandButtonGroup.BUTTON3;
  private static final int CLOSE = EikCommandButtonGroup.BUTTON4;

  private final ContactDatabase addressBook = ContactDatabase.openDatabase();
  private final Form form = new Form();
  private final Label status = new Label("", Label.CENTER);
  private final Menu menu = new Menu("Main Menu");
  private final MenuItem addItem = menuItem("Add Information", KeyEvent.VK_N);
  private final MenuItem findItem = menuItem("Find Information", KeyEvent.VK_F);
  private final MenuItem clearItem = menuItem("Clear Fields", KeyEvent.VK_C);

  private JavaPhoneBook() {
    add(form, BorderLayout.NORTH);
    add(status, BorderLayout.CENTER);
    MenuBar menuBar = new MenuBar();
    menuBar.add(menu);
    setMenuBar(menuBar);

    CBAHandler buttons = new CBAHandler(this);
    buttons.setText(ADD, "Add \n Information");
    buttons.setText(FIND, "Find \n Information");
    buttons.setText(CLEAR, "Clear \n Fields");
    buttons.setText(CLOSE, "Close");
    buttons.activate();
  }

  public static void main(String[] arguments) {
    JavaPhoneBook book = new JavaPhoneBook();
    book.setVisible(true);
    book.clear();
  }

  public void cbaActionPerformed(CBAEvent event) {
    if (event.getID() == ADD) addRecord();
    else if (event.getID() == FIND) findRecord();
    else if (event.getID() == CLEAR) clear();
    else close();
  }

  public void actionPerformed(ActionEvent event) {
    if (event.getSource() == addItem) addRecord();
    else if (event.getSource() == findItem) findRecord();
    else if (event.getSource() == clearItem) clear();
  }

  private MenuItem menuItem(String label, int key) {
    MenuItem item = new MenuItem(label, new MenuShortcut(key));
    item.addActionListener(this);
    return menu.add(item);
  }

  private void addRecord() {
    Record record = form.read();
    if (record.name().length() == 0) {
      status.setText("Type a name first");
      return;
    }
    addressBook.addItem(record.toCard());
    status.setText("Added " + record.name());
  }

  private void findRecord() {
    String lastName = form.read().lastName;
    if (lastName.length() == 0) {
      status.setText("Type a last name first");
      return;
    }
    Iterator results = addressBook.items(ContactDatabase.N, lastName);
    if (results.hasNext()) {
      Record record = Record.of((ContactCard) results.next());
      form.fill(record);
      status.setText("Found " + record.name());
    } else {
      status.setText("Nobody is called " + lastName);
    }
  }

  private void clear() {
    form.fill(new Record());
    status.setText("");
  }

  private void close() {
    addressBook.close();
    shutDown();
  }
}
