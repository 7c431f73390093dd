// The six kinds of repeat, and exceptions to them.
#include "agenda.h"

enum { EFirst, ESecond, EThird, EFourth, ELast };

static TAgnRpt Summer(void)
{
    TAgnRpt rule = VALUE(TAgnRpt, "TAgnRpt::TAgnRpt()");
    CALL("TAgnRpt::SetStartDate(TTime const&)", &rule, JUNE(1));
    CALL("TAgnRpt::SetEndDate(TTime const&)", &rule, AT(2007, 8, 31, 0, 0));
    return rule;
}

#define FROM_SUMMER(class) ({ TAgnRpt base = Summer(); VALUE(TAgnRpt, class "::" class "(TAgnRpt const&)", &base); })

/** Puts a copy of the rule in a definition, asks about what comes back, and stores an entry with it. */
#define SHOW_RULE(kind, counter, rule) { \
    TAgnRpt copy = VALUE(TAgnRpt, "TAgn" kind "Rpt::TAgn" kind "Rpt(TAgn" kind "Rpt const&)", &rule); \
    CAgnRptDef* definition = POINTER("CAgnRptDef::NewL()"); \
    CALL("CAgnRptDef::Set" kind "(TAgn" kind "Rpt const&)", definition, &copy); \
    copy = VALUE(TAgnRpt, "CAgnRptDef::" kind "() const", definition); \
    SAY(kind ": %d instances, the third on %d", CALL(counter "::InstanceCount() const", &copy), Day(TIME(counter "::FindRptEndDate(unsigned int) const", &copy, 3))); \
    AddRepeatingL(L(kind), definition); }

#define SURVIVES_STREAM(class, rule) ({ \
    TAgnRpt copy = VALUE(TAgnRpt, class "::" class "()"); \
    COPY_BY_STREAM(class, &rule, &copy); \
    CALL(class "::operator==(" class " const&) const", &rule, &copy); })

static void AddRepeatingL(const TDesC* text, CAgnRptDef* definition)
{
    CAgnEntry* entry = NewEntryL(EAppt, text);
    CALL("CAgnAppt::SetStartAndEndDateTime(TTime const&, TTime const&)", entry, AT(2007, 1, 1, 9, 0), NULL_TIME);
    CALL("CAgnEntry::SetRptDefL(CAgnRptDef const*)", entry, definition);
    CALL("CAgnRptDef::~CAgnRptDef()", definition, EDeleting);
    AddL(entry);
}

static void WeeksL(void)
{
    TAgnRpt weekly = FROM_SUMMER("TAgnWeeklyRpt");
    weekly.interval = 2;
    CALL("TAgnWeeklyRpt::SetFirstDayOfWeek(TDay)", &weekly, ESunday);
    for (int day = EThursday; day <= ESaturday; day++) CALL("TAgnWeeklyRpt::SetDay(TDay)", &weekly, day);
    CALL("TAgnWeeklyRpt::UnsetDay(TDay)", &weekly, ESaturday);
    SAY("%d weekdays, Friday %d, weeks from %d, streamed %d", CALL("TAgnWeeklyRpt::NumDaysSet() const", &weekly), CALL("TAgnWeeklyRpt::IsDaySet(TDay) const", &weekly, EFriday),
        CALL("TAgnWeeklyRpt::FirstDayOfWeek() const", &weekly), SURVIVES_STREAM("TAgnWeeklyRpt", weekly));
    SHOW_RULE("Weekly", "TAgnWeeklyRpt", weekly)
}

static void MonthsL(void)
{
    TAgnRpt dates = FROM_SUMMER("TAgnMonthlyByDatesRpt");
    for (int day = 0; day <= 30; day += 15) CALL("TAgnMonthlyByDatesRpt::SetDate(unsigned int)", &dates, day);
    CALL("TAgnMonthlyByDatesRpt::UnsetDate(unsigned int)", &dates, 15);
    SAY("%d dates, the 31st %d, streamed %d", CALL("TAgnMonthlyByDatesRpt::NumDatesSet() const", &dates),
        CALL("TAgnMonthlyByDatesRpt::IsDateSet(unsigned int) const", &dates, 30), SURVIVES_STREAM("TAgnMonthlyByDatesRpt", dates));
    SHOW_RULE("MonthlyByDates", "TAgnMonthlyRpt", dates)

    TAgnRpt days = FROM_SUMMER("TAgnMonthlyByDaysRpt");
    CALL("TAgnMonthlyByDaysRpt::SetDay(TDay, TAgnRpt::TWeekInMonth)", &days, EMonday, EFirst);
    CALL("TAgnMonthlyByDaysRpt::ClearAllDays()", &days);
    for (int week = EThird; week <= ELast; week++) CALL("TAgnMonthlyByDaysRpt::SetDay(TDay, TAgnRpt::TWeekInMonth)", &days, ESunday, week);
    CALL("TAgnMonthlyByDaysRpt::ClearWeek(TAgnRpt::TWeekInMonth)", &days, EThird);
    CALL("TAgnMonthlyByDaysRpt::UnsetDay(TDay, TAgnRpt::TWeekInMonth)", &days, ESunday, EFourth);
    SAY("%d days, the last Sunday %d, streamed %d", CALL("TAgnMonthlyByDaysRpt::NumDaysSet() const", &days),
        CALL("TAgnMonthlyByDaysRpt::IsDaySet(TDay, TAgnRpt::TWeekInMonth) const", &days, ESunday, ELast), SURVIVES_STREAM("TAgnMonthlyByDaysRpt", days));
    SHOW_RULE("MonthlyByDays", "TAgnMonthlyRpt", days)
}

static void YearsL(void)
{
    TAgnRpt byDate = FROM_SUMMER("TAgnYearlyByDateRpt");
    CALL("TAgnRpt::SetRepeatForever(int)", &byDate, 1);
    SHOW_RULE("YearlyByDate", "TAgnYearlyByDateRpt", byDate)

    TAgnRpt given = FROM_SUMMER("TAgnYearlyByDayRpt"), byDay = VALUE(TAgnRpt, "TAgnYearlyByDayRpt::TAgnYearlyByDayRpt()");
    CALL("TAgnYearlyByDayRpt::SetStartDay(TDay, TAgnRpt::TWeekInMonth, TMonth, int)", &given, ESunday, ESecond, EMay, 2004);
    COPY_BY_STREAM("TAgnYearlyByDayRpt", &given, &byDay);
    int day, week, month, year;
    CALL("TAgnYearlyByDayRpt::GetStartDay(TDay&, TAgnRpt::TWeekInMonth&, TMonth&, int&) const", &byDay, &day, &week, &month, &year);
    SAY("weekday %d of week %d of month %d of %d", day, week, month, year);
    SHOW_RULE("YearlyByDay", "TAgnYearlyByDayRpt", byDay)
}

void RulesL(void)
{
    TAgnRpt summer = Summer(), copy = VALUE(TAgnRpt, "TAgnRpt::TAgnRpt(TAgnRpt const&)", &summer);
    int streamed = SURVIVES_STREAM("TAgnRpt", copy);
    CALL("TAgnRpt::ClearAll()", &copy);
    SAY("%d to %d, streamed %d, cleared to %d", Day(TIME("TAgnRpt::StartDate() const", &summer)), Day(TIME("TAgnRpt::EndDate() const", &summer)), streamed,
        Day(TIME("TAgnRpt::StartDate() const", &copy)));
    TAgnRpt daily = FROM_SUMMER("TAgnDailyRpt");
    daily.interval = 10;
    SHOW_RULE("Daily", "TAgnDailyRpt", daily)
    WeeksL();
    MonthsL();
    YearsL();
}

#define EXCEPTION(day) ((int[]){ VALUE(int, "TAgnException::TAgnException(unsigned short)", DateOf(JUNE(day))) })
#define SHOW_NUDGE(member, day) { \
    unsigned short found; \
    int isThere = CALL("CAgnRptDef::Nudge" member "Instance(unsigned short, unsigned short&) const", repeat, DateOf(JUNE(day)), &found); \
    SAY(member " from the " #day "th: %d, %d", isThere, DayOfDate(found)); }

static void AskAboutL(CAgnRptDef* repeat)
{
    SAY("%d to %d, or %d to %d; for ever %d, next only %d", Day(TIME("CAgnRptDef::StartDate() const", repeat)), Day(TIME("CAgnRptDef::EndDate() const", repeat)),
        DayOfDate(CALL("CAgnRptDef::StartDateAsAgnDate() const", repeat)), DayOfDate(CALL("CAgnRptDef::EndDateAsAgnDate() const", repeat)),
        CALL("CAgnRptDef::RepeatForever() const", repeat), CALL("CAgnRptDef::DisplayNextOnly() const", repeat));
    SAY("%d instances, %d excepted; a fifth would be on %d", CALL("CAgnRptDef::InstanceCount() const", repeat), repeat->exceptions->count,
        Day(TIME("CAgnRptDef::FindRptEndDate(unsigned int) const", repeat, 5)));
    SAY("the 11th: instance %d, unexcepted %d, exception %d", CALL("CAgnRptDef::IsAnInstance(unsigned short) const", repeat, DateOf(JUNE(11))),
        CALL("CAgnRptDef::IsAnUnexceptedInstance(unsigned short) const", repeat, DateOf(JUNE(11))), CALL("CAgnRptDef::FindException(TAgnException const&) const", repeat, EXCEPTION(11)));
    SHOW_NUDGE("Next", 5) SHOW_NUDGE("NextUnexcepted", 5) SHOW_NUDGE("Previous", 17) SHOW_NUDGE("PreviousUnexcepted", 17) SHOW_NUDGE("Next", 26)

    CAgnRptDef *copy = POINTER("CAgnRptDef::NewL()"), *streamed = POINTER("CAgnRptDef::NewL()");
    CALL("CAgnRptDef::CopyL(CAgnRptDef const*)", copy, repeat);
    COPY_BY_STREAM("CAgnRptDef", copy, streamed);
    int isSame = CALL("CAgnRptDef::operator==(CAgnRptDef const&) const", repeat, streamed);
    CALL("CAgnRptDef::AddExceptionL(TAgnException const&)", copy, EXCEPTION(4));
    int removed = CALL("CAgnRptDef::RemoveException(TAgnException const&)", copy, EXCEPTION(11));
    CALL("CAgnRptDef::RemoveAllExceptions()", streamed);
    CALL("CAgnRptDef::SetStartDate(unsigned short)", copy, 1);
    CALL("CAgnRptDef::SetEndDate(unsigned short)", copy, 2);
    CALL("CAgnRptDef::SetDisplayNextOnly(int)", copy, 1);
    SAY("copy same %d; removed %d, leaving %d; emptied %d; days %d to %d, next only %d", isSame, removed, DayOfDate(*(unsigned short*)At(copy->exceptions, 0)),
        !streamed->exceptions, copy->rule->start, copy->rule->end, copy->rule->isNextOnly);
    Delete(copy);
    Delete(streamed);
}

/** The first entry must be weekly through June, except on the 11th. */
void RepeatsL(void)
{
    CAgnEntry* entry = FetchL(1);
    AskAboutL(entry->repeat);
    for (int day = 4; day <= 25; day += 7) CALL("CAgnBasicEntry::AddExceptionL(TAgnException const&)", entry, EXCEPTION(day));
    CALL("CAgnBasicEntry::RemoveException(TAgnException const&)", entry, EXCEPTION(11));
    CALL("CAgnBasicEntry::SetRptStartDate(unsigned short)", entry, DateOf(JUNE(11)));
    CALL("CAgnBasicEntry::SetRptEndDate(unsigned short)", entry, DateOf(JUNE(18)));
    CALL("CAgnBasicEntry::PruneExceptions()", entry);
    SAY("pruned to %d, the 18th %d", ((CArray*)POINTER("CAgnBasicEntry::Exceptions() const", entry))->count,
        CALL("CAgnBasicEntry::FindException(TAgnException&) const", entry, EXCEPTION(18)));
    CALL("CAgnRptDef::SetEndDate(TTime const&)", entry->repeat, AT(2007, 7, 9, 0, 0));
    CALL("CAgnEntryModel::UpdateEntryL(CAgnEntry*, TAgnEntryId)", model, entry, 0);
    CALL("CAgnBasicEntry::RemoveAllExceptions()", entry);
    int attributes = entry->attributes;
    CALL("CAgnBasicEntry::ClearRepeat()", entry);
    SAY("attributes %x, then %x", attributes, entry->attributes);
    Delete(entry);
}
