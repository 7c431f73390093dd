package javax.pim.calendar;

import javax.pim.database.Item;

/** A to-do, whose fields are the properties of its VTODO. */
public class CalendarToDo extends Item {}
