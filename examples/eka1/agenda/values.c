// Dates, ids and the other small values.
#include "agenda.h"

typedef struct { int year, month, day, rest[4]; } TDateTime;

static void Dates(void)
{
    int date = DateOf(JUNE(15));
    SAY("from %d to %d; 15 June is day %d, weekday %d", Day(TIME("AgnDateTime::MinDateAsTTime()")), Day(TIME("AgnDateTime::MaxDateAsTTime()")), date,
        CALL("AgnDateTime::DayNoInWeek(unsigned short)", date));
    int days = CALL("AgnDateTime::AgnDateToTTimeIntervalDaysFrom0AD(unsigned short)", 0);
    SAY("1980 begins on day %d, which is %d; the null time is %x", days, CALL("AgnDateTime::TTimeIntervalDaysFrom0ADToAgnDate(TTimeIntervalDays)", days), DateOf(NULL_TIME));
    TAgnDateTime made = VALUE(TAgnDateTime, "TAgnDateTime::TAgnDateTime(TTime const&)", AT(2007, 6, 15, 9, 30));
    TAgnDateTime converted = VALUE(TAgnDateTime, "AgnDateTime::TTimeToAgnDateTime(TTime const&)", AT(2007, 6, 15, 23, 59));
    SAY("minutes %d and %d, back to %d", made.time, converted.time, Clock(TIME("AgnDateTime::AgnDateTimeToTTime(TAgnDateTime)", made)));

    TDateTime start = VALUE(TDateTime, "AgnDateTime::AgnDateToTDateTime(unsigned short)", DateOf(AT(2007, 1, 31, 0, 0))), later = start;
    CALL("AgnDateTime::AddTo(TDateTime&, TTimeIntervalYears)", &later, 1);
    CALL("AgnDateTime::AddTo(TDateTime&, TTimeIntervalMonths)", &later, 1);
    SAY("13 months after 31 January is %d: %d whole months, %d years, later %d", DayOfDate(CALL("AgnDateTime::TDateTimeToAgnDate(TDateTime const&)", &later)),
        CALL("AgnDateTime::MonthsFrom(TDateTime const&, TDateTime const&)", &start, &later), CALL("AgnDateTime::YearsFrom(TDateTime const&, TDateTime const&)", &start, &later),
        CALL("AgnDateTime::IsLessThan(TDateTime const&, TDateTime const&)", &start, &later));
}

static void IdsL(void)
{
    unsigned id = VALUE(unsigned, "TAgnId::TAgnId(TStreamId, unsigned int)", 5, 2), copy = VALUE(unsigned, "TAgnId::TAgnId()");
    SAY("id %x, null %d", id, CALL("TAgnId::IsNullId() const", &copy));
    COPY_BY_STREAM("TAgnId", &id, &copy);
    SAY("equal %d, different %d", CALL("TAgnId::operator==(TAgnId) const", &id, copy), CALL("TAgnId::operator!=(TAgnId) const", &id, copy));
    CALL("TAgnId::SetNullId()", &copy);
    unsigned unique = VALUE(unsigned, "TAgnUniqueId::TAgnUniqueId(unsigned int)", 9), uniqueCopy;
    COPY_BY_STREAM("TAgnUniqueId", &unique, &uniqueCopy);
    SAY("cleared %d, lists %d and %d, unique %d", copy, VALUE(unsigned, "TAgnTodoListId::TAgnTodoListId()"),
        VALUE(unsigned, "TAgnTodoListId::TAgnTodoListId(TAgnId)", 7), uniqueCopy);

    TAgnInstanceId one = VALUE(TAgnInstanceId, "TAgnInstanceId::TAgnInstanceId(TAgnEntryId, TTime)", 3, *JUNE(15));
    TAgnInstanceId other = VALUE(TAgnInstanceId, "TAgnInstanceId::TAgnInstanceId()");
    int before = CALL("TAgnInstanceId::operator!=(TAgnInstanceId) const", &one, other);
    COPY_BY_STREAM("TAgnInstanceId", &one, &other);
    CALL("TAgnInstanceId::SetNullInstanceId()", &one);
    SAY("instances differ %d, then are equal %d; null date %x", before, CALL("TAgnInstanceId::operator==(TAgnInstanceId) const", &other,
        VALUE(TAgnInstanceId, "TAgnInstanceId::TAgnInstanceId(TAgnEntryId, unsigned short)", 3, DateOf(JUNE(15)))), one.date);
}

static void SettingsL(void)
{
    TAgnReplicationData data = VALUE(TAgnReplicationData, "TAgnReplicationData::TAgnReplicationData()"), copy;
    CALL("TAgnReplicationData::SetLastChangedDate()", &data);
    COPY_BY_STREAM("TAgnReplicationData", &data, &copy);
    CALL("TAgnReplicationData::Reset()", &data);
    SAY("changed %d, after a reset %d", Day(TIME("TAgnReplicationData::LastChangedDate() const", &copy)), Day(TIME("TAgnReplicationData::LastChangedDate() const", &data)));

    int version = 0x00c80102, versionCopy;
    COPY_BY_STREAM("TAgnVersion", &version, &versionCopy);
    int alarm[21], alarmCopy[21];
    CALL("TAgnAlarmDefaults::TAgnAlarmDefaults()", alarm);
    CALL("TAgnAlarmDefaults::TAgnAlarmDefaults()", alarmCopy);
    CALL("TAgnAlarmDefaults::SetAlarmDateTime(TTimeIntervalDays, TTimeIntervalMinutes)", alarm, 2, 540);
    int before = CALL("TAgnAlarmDefaults::operator==(TAgnAlarmDefaults const&) const", alarm, alarmCopy);
    COPY_BY_STREAM("TAgnAlarmDefaults", alarm, alarmCopy);
    SAY("version %x; alarm defaults equal %d, then %d days at %d", versionCopy, before, alarmCopy[1], alarmCopy[2]);

    int display = 0;
    CALL("TAgnTodoDisplaySettings::SetDisplayEntries(int)", &display, 1);
    CALL("TAgnTodoDisplaySettings::SetDisplayCrossedOutEntries(int)", &display, 1);
    CALL("TAgnTodoDisplaySettings::SetDefaultDisplayTime(TTimeIntervalMinutes)", &display, 0x21c);
    SAY("display settings %x", display);

    CAgnEntry* entry = NewEntryL(EEvent, L("Fair"));
    CALL("CAgnBasicEntry::SetLastChangedDate()", entry);
    CALL("CAgnEntry::SetLastChangedDate()", entry);
    CALL("CAgnBasicEntry::SetHasDefaultDisplayTime(int)", entry, 0);
    CALL("CAgnBasicEntry::SetIsCrossedOut(int)", entry, 1);
    CALL("CAgnBasicEntry::SetIsRepeating(int)", entry, 1);
    CALL("CAgnBasicEntry::SetHasExceptions(int)", entry, 1);
    CALL("CAgnBasicEntry::SetHasEntrySymbol(int)", entry, 1);
    CALL("CAgnBasicEntry::SetIsADayNote(int)", entry, 1);
    CALL("CAgnBasicEntry::SetHasExtended(int)", entry, 1);
    SAY("attributes %x, changed %d, store %d", entry->attributes, DayOfDate(entry->replication.changed.date), CALL("CAgnEntry::EmbeddedStore() const", entry));
    CALL("CAgnEntry::~CAgnEntry()", entry, EDeleting);
}

/** What the inline functions of a debug build do when an index is out of range. */
void PanicL(void) { CALL("Panic(TAgmPanic)", 11); }

void ValuesL(void)
{
    Dates();
    IdsL();
    SettingsL();
}
