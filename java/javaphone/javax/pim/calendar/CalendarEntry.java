package javax.pim.calendar;

import javax.pim.database.Item;

/** An appointment, event or anniversary, whose fields are the properties of its VEVENT. */
public class CalendarEntry extends Item {}
