package secretary;

import java.util.Calendar;
import java.util.Date;
import javax.pim.calendar.CalendarDatabase;
import javax.pim.calendar.CalendarEntry;
import javax.pim.database.ItemField;
import javax.pim.database.Iterator;

/** Today's page of the phone's calendar. */
class Diary {
  private static final long MINUTE = 60 * 1000;

  private final CalendarDatabase calendar = CalendarDatabase.openDatabase();

  String today() {
    String summaries = summaries(todayAt(0, 0), todayAt(23, 59));
    return summaries == null ? "Nothing today" : summaries;
  }

  /** Null if the owner is free. */
  String currentMeeting() {
    return summaries(new Date(), new Date());
  }

  /** For an hour, with an alarm ten minutes before. */
  void book(int hour, int minute, String summary) {
    long start = todayAt(hour, minute).getTime();
    CalendarEntry entry = new CalendarEntry();
    entry.addField(new ItemField(CalendarDatabase.SUMMARY, summary));
    entry.addField(new ItemField(CalendarDatabase.DTSTART, new Date(start)));
    entry.addField(new ItemField(CalendarDatabase.DTEND, new Date(start + 60 * MINUTE)));
    entry.addField(new ItemField(CalendarDatabase.AALARM, new Date(start - 10 * MINUTE)));
    calendar.addItem(entry);
  }

  private String summaries(Date from, Date to) {
    String all = null;
    for (Iterator entries = calendar.items(from, to); entries.hasNext(); ) {
      ItemField summary = entries.next().getField(CalendarDatabase.SUMMARY);
      all = (all == null ? "" : all + ", ") + (summary == null ? "Something" : summary.getString());
    }
    return all;
  }

  private static Date todayAt(int hour, int minute) {
    Calendar time = Calendar.getInstance();
    time.set(Calendar.HOUR_OF_DAY, hour);
    time.set(Calendar.MINUTE, minute);
    time.set(Calendar.SECOND, 0);
    time.set(Calendar.MILLISECOND, 0);
    return time.getTime();
  }
}
