import java.util.Date;
import javax.pim.calendar.CalendarDatabase;
import javax.pim.calendar.CalendarEntry;
import javax.pim.calendar.CalendarToDo;
import javax.pim.database.DatabaseException;
import javax.pim.database.Item;
import javax.pim.database.ItemField;
import javax.pim.database.Iterator;

/** Does to the calendar what its argument names. */
public class CalendarTest {
  private static final CalendarDatabase CALENDAR = CalendarDatabase.openDatabase();
  /** 2002-08-05 09:00 UTC, a Monday. */
  private static final long MONDAY = 1028538000000L;
  private static final long DAY = 86400000L;

  public static void main(String[] arguments) {
    if (arguments[0].equals("add")) add();
    else if (arguments[0].equals("rewrite")) rewrite();
    else refuse();
  }

  private static Item entry(ItemField extra) {
    CalendarEntry entry = new CalendarEntry();
    entry.addField(new ItemField(CalendarDatabase.DTSTART, new Date(MONDAY)));
    entry.setField(extra);
    return entry;
  }

  private static void add() {
    Item swim = entry(new ItemField(CalendarDatabase.SUMMARY, "Swim"));
    swim.addField(new ItemField(CalendarDatabase.RRULE, "W1 MO TH #4"));
    swim.addField(new ItemField(CalendarDatabase.EXDATE, new Date(MONDAY + 7 * DAY)));
    CALENDAR.addItem(swim);
    CalendarToDo task = new CalendarToDo();
    task.addField(new ItemField(CalendarDatabase.SUMMARY, "Taxes"));
    task.addField(new ItemField(CalendarDatabase.DUE, "20020812"));
    task.addField(new ItemField(CalendarDatabase.PRIORITY, 2));
    CALENDAR.addItem(task);
    for (Iterator found = CALENDAR.items(new Date(MONDAY + 6 * DAY), new Date(MONDAY + 8 * DAY)); found.hasNext(); ) {
      Item item = found.next();
      System.out.println(item.getField(CalendarDatabase.SUMMARY) + " " + (item instanceof CalendarToDo));
    }
  }

  private static void rewrite() {
    for (Iterator all = CALENDAR.items(); all.hasNext(); ) {
      Item item = all.next();
      item.setField(new ItemField(CalendarDatabase.LOCATION, "Espoo"));
      CALENDAR.updateItem(item);
    }
  }

  private static void refuse() {
    Item[] wrong = {
      new CalendarEntry(),
      entry(new ItemField(CalendarDatabase.DTEND, new Date(MONDAY - 1))),
      entry(new ItemField(CalendarDatabase.RRULE, "FREQ=HOURLY")),
      entry(new ItemField(CalendarDatabase.DTSTART, new Date(Long.MAX_VALUE)))
    };
    for (Item item : wrong) {
      try {
        CALENDAR.addItem(item);
      } catch (DatabaseException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }
}
