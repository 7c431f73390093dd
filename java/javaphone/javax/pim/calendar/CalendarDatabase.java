package javax.pim.calendar;

import epocuke.phone.pim.Store;
import java.util.Date;
import javax.pim.database.Database;
import javax.pim.database.DatabaseException;
import javax.pim.database.Item;
import javax.pim.database.Iterator;

/** The phone's calendar. Its constants are vCalendar's names for properties. */
public class CalendarDatabase implements Database {
  public static final String AALARM = "AALARM";
  public static final String CATEGORIES = "CATEGORIES";
  public static final String CLASS = "CLASS";
  public static final String COMPLETED = "COMPLETED";
  public static final String DESCRIPTION = "DESCRIPTION";
  public static final String DTEND = "DTEND";
  public static final String DTSTART = "DTSTART";
  public static final String DUE = "DUE";
  public static final String EXDATE = "EXDATE";
  public static final String LAST_MODIFIED = "LAST-MODIFIED";
  public static final String LOCATION = "LOCATION";
  public static final String PRIORITY = "PRIORITY";
  public static final String RDATE = "RDATE";
  public static final String RRULE = "RRULE";
  public static final String STATUS = "STATUS";
  public static final String SUMMARY = "SUMMARY";
  public static final String UID = "UID";

  private final Store store = new Store(Store.CALENDAR);

  private CalendarDatabase() {}

  public static CalendarDatabase openDatabase() throws DatabaseException {
    return new CalendarDatabase();
  }

  /** The entries that have an instance in the span, once each, in the order of those instances. */
  public Iterator items(Date from, Date to) throws DatabaseException {
    return store.between(from.getTime(), to.getTime());
  }

  public Iterator items(String fieldName, String text) throws DatabaseException {
    return store.search(fieldName, text);
  }

  public Iterator items() throws DatabaseException {
    return store.all();
  }

  public Item addItem(Item entry) throws DatabaseException {
    return store.add(entry);
  }

  public void updateItem(Item entry) throws DatabaseException {
    store.update(entry);
  }

  public void deleteItem(Item entry) throws DatabaseException {
    store.delete(entry);
  }

  public void close() throws DatabaseException {
    store.close();
  }
}
