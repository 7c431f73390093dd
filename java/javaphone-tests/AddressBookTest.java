import java.util.Date;
import javax.pim.addressbook.ContactCard;
import javax.pim.addressbook.ContactDatabase;
import javax.pim.calendar.CalendarEntry;
import javax.pim.database.AggregateField;
import javax.pim.database.DatabaseException;
import javax.pim.database.Item;
import javax.pim.database.ItemField;
import javax.pim.database.Iterator;
import javax.pim.database.Parameter;

/** Does to the contacts what its argument names. */
public class AddressBookTest {
  private static final ContactDatabase BOOK = ContactDatabase.openDatabase();

  public static void main(String[] arguments) {
    if (arguments[0].equals("add")) add();
    else if (arguments[0].equals("update")) update();
    else if (arguments[0].equals("search")) search();
    else misuse();
  }

  private static void add() {
    ContactCard card = new ContactCard();
    card.addItem(new ItemField(ContactDatabase.N, "Hopper;Grace"));
    ItemField mobile = new ItemField(ContactDatabase.TEL, "+15550100");
    mobile.addParameter(new Parameter(ContactDatabase.TYPE, "cell"));
    card.addField(mobile);
    AggregateField address = new AggregateField(ContactDatabase.ADR);
    address.setField(ContactDatabase.LOCALITY, new ItemField(ContactDatabase.ADR, "Arlington"));
    address.addParameter(new Parameter(ContactDatabase.TYPE, ContactDatabase.HOME));
    card.addField(address);
    card.addField(new ItemField(ContactDatabase.BDAY, new Date(86400000L)));
    card.addField(new ItemField(ContactDatabase.NOTE, "One; two\nthree"));
    card.addField(new ItemField(ContactDatabase.PHOTO, new byte[] {0, -1}));
    Item stored = BOOK.addItem(card);
    for (String name : new String[] {"N", "FN", "TEL", "ADR", "NOTE"}) System.out.println(stored.getField(name));
    System.out.println(stored.getField("BDAY").getDate().getTime() + " " + stored.getField("PHOTO").getBinary()[1]);
  }

  private static void update() {
    Item ada = BOOK.items(ContactDatabase.FN, "Ada L").next();
    ada.getField(ContactDatabase.TEL).setString("+442079460009");
    ada.removeField(ada.getField(ContactDatabase.EMAIL));
    BOOK.updateItem(ada);
    BOOK.deleteItem(BOOK.items(ContactDatabase.N, "Turing").next());
  }

  private static void search() {
    for (String text : new String[] {"EMIL", "a", "nobody"}) print(BOOK.items(ContactDatabase.N, text));
    print(BOOK.items(ContactDatabase.TEL, "460001"));
    Iterator all = BOOK.items();
    BOOK.deleteItem(BOOK.items().next());
    print(all);
  }

  private static void misuse() {
    Item deleted = BOOK.items().next();
    BOOK.deleteItem(deleted);
    for (int attempt = 0; attempt < 4; attempt++) {
      try {
        if (attempt == 0) BOOK.updateItem(deleted);
        if (attempt == 1) BOOK.deleteItem(new ContactCard());
        if (attempt == 2) BOOK.addItem(new CalendarEntry());
        BOOK.close();
        BOOK.items();
      } catch (DatabaseException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  private static void print(Iterator found) {
    StringBuffer names = new StringBuffer("found");
    while (found.hasNext()) names.append(' ').append(found.next().getField(ContactDatabase.N).getString());
    System.out.println(names);
  }
}
