package javax.pim.addressbook;

import epocuke.phone.pim.Store;
import javax.pim.database.Database;
import javax.pim.database.DatabaseException;
import javax.pim.database.Item;
import javax.pim.database.Iterator;

/** The phone's contacts. Its constants are vCard's names for properties, their parts and their parameters. */
public class ContactDatabase implements Database {
  public static final String N = "N";
  public static final String FN = "FN";
  public static final String TEL = "TEL";
  public static final String ADR = "ADR";
  public static final String ORG = "ORG";
  public static final String BDAY = "BDAY";
  public static final String EMAIL = "EMAIL";
  public static final String GEO = "GEO";
  public static final String LABEL = "LABEL";
  public static final String NOTE = "NOTE";
  public static final String PHOTO = "PHOTO";
  public static final String REV = "REV";
  public static final String ROLE = "ROLE";
  public static final String TITLE = "TITLE";
  public static final String UID = "UID";
  public static final String URL = "URL";

  public static final int FAMILY_NAME = 0;
  public static final int GIVEN_NAME = 1;
  public static final int ADDITIONAL_NAMES = 2;
  public static final int PREFIXES = 3;
  public static final int SUFFIXES = 4;

  public static final int POST_OFFICE_BOX = 0;
  public static final int EXTENDED_ADDRESS = 1;
  public static final int STREET = 2;
  public static final int LOCALITY = 3;
  public static final int REGION = 4;
  public static final int POSTAL_CODE = 5;
  public static final int COUNTRY = 6;

  public static final String TYPE = "TYPE";
  public static final String HOME = "HOME";
  public static final String WORK = "WORK";
  public static final String CAR = "CAR";
  public static final String CELL = "CELL";
  public static final String FAX = "FAX";
  public static final String INTERNET = "INTERNET";
  public static final String PAGER = "PAGER";
  public static final String PREF = "PREF";
  public static final String VIDEO = "VIDEO";
  public static final String VOICE = "VOICE";

  private final Store store = new Store(Store.CONTACTS);

  private ContactDatabase() {}

  public static ContactDatabase openDatabase() throws DatabaseException {
    return new ContactDatabase();
  }

  public Item addItem(Item item) throws DatabaseException {
    return store.add(item);
  }

  public void updateItem(Item item) throws DatabaseException {
    store.update(item);
  }

  public void deleteItem(Item item) throws DatabaseException {
    store.delete(item);
  }

  public Iterator items() throws DatabaseException {
    return store.all();
  }

  public Iterator items(String fieldName, String text) throws DatabaseException {
    return store.search(fieldName, text);
  }

  public void close() throws DatabaseException {
    store.close();
  }
}
