// Lists of instances, filters and searches, and changing some instances of an entry.
#include "agenda.h"

#define QUERY "TAgnFilter const&, TTime const&) const"
#define SEARCH "InstanceL(CAgnDayList<TAgnInstanceId>*, TDesC16 const&, TTime const&, TTime const&, " QUERY
#define TODAY JUNE(12)

static CAgnEntry* FetchInstanceL(const TAgnInstanceId* id) { return POINTER("CAgnModel::FetchInstanceL(TAgnInstanceId const&) const", model, id); }

void ShowInstancesL(const TDesC* heading, const CArray* items)
{
    BUF(line, 200);
    for (int index = 0; index < items->count; index++) {
        CAgnEntry* entry = FetchInstanceL(At(items, index));
        CALL("TDes16::AppendFormat(TRefByValue<TDesC16 const>, ...)", &line, L(" %S %d;"), TextOf(entry), DayOfDate(entry->instance.date));
        Delete(entry);
    }
    SAY("%S:%S", heading, &line);
}

/** CAgnDayList is a template, so an app makes its own. */
static void ShowDayL(const TDesC* heading, int day, const TAgnFilter* filter)
{
    CArray items;
    Construct(&items, sizeof(TAgnInstanceId));
    CAgnList list = { .items = &items, .day = *JUNE(day) };
    CALL("CAgnModel::PopulateDayInstanceListL(CAgnDayList<TAgnInstanceId>*, " QUERY, model, &list, filter, TODAY);
    ShowInstancesL(heading, &items);
    Empty(&items);
}

static void SearchL(void)
{
    CArray items;
    Construct(&items, sizeof(TAgnInstanceId));
    CAgnList list = { .items = &items };
    CALL("CAgnModel::FindNext" SEARCH, model, &list, L("STAND"), JUNE(5), JUNE(30), Everything(), TODAY);
    ShowInstancesL(L("next match"), &items);
    CALL("CAgnModel::FindPrevious" SEARCH, model, &list, L("air"), JUNE(30), JUNE(1), Everything(), TODAY);
    ShowInstancesL(L("previous match"), &items);
    CALL("CAgnModel::FindNext" SEARCH, model, &list, L("air"), JUNE(1), JUNE(10), Everything(), TODAY);
    SAY("last found on %d; %d too early", Day(list.day), items.count);
    Empty(&items);
}

void DaysL(void)
{
    ShowDayL(L("today"), 12, Everything());
    ShowDayL(L("the 18th"), 18, Everything());

    CAgnList* times = POINTER("CAgnDayDateTimeInstanceList::NewL(TTime const&)", JUNE(18));
    CALL("CAgnModel::PopulateDayDateTimeInstanceListL(CAgnDayDateTimeInstanceList*, " QUERY, model, times, Everything(), TODAY);
    for (int index = 0; index < times->items->count; index++) {
        void* item = At(times->items, index);
        if (CALL("TAgnInstanceDateTimeId::HasNullStartTime() const", item) && CALL("TAgnInstanceDateTimeId::HasNullEndTime() const", item))
            SAY("untimed, %d to %d", Day(TIME("TAgnInstanceDateTimeId::StartDate() const", item)), Day(TIME("TAgnInstanceDateTimeId::EndDate() const", item)));
        else SAY("minutes %d to %d", CALL("TAgnInstanceDateTimeId::StartTime() const", item), CALL("TAgnInstanceDateTimeId::EndTime() const", item));
    }
    CALL("CAgnDayDateTimeInstanceList::~CAgnDayDateTimeInstanceList()", times, EDeleting);

    CAgnList* month = POINTER("CAgnMonthInstanceList::NewL(TTimeIntervalYears, TMonth)", 2007, EJune);
    CALL("CAgnModel::PopulateMonthInstanceListL(CAgnMonthInstanceList*, " QUERY, model, month, Everything(), TODAY);
    ShowInstancesL(L("June"), month->items);
    Delete(month);

    SAY("after the 4th %d, before the 25th %d, before the 4th %d", Day(TIME("CAgnModel::NextDayWithInstance(TTime const&, " QUERY, model, TODAY, Everything(), JUNE(4))),
        Day(TIME("CAgnModel::PreviousDayWithInstance(TTime const&, " QUERY, model, TODAY, Everything(), JUNE(25))),
        Day(TIME("CAgnModel::PreviousDayWithInstance(TTime const&, " QUERY, model, TODAY, Everything(), JUNE(4))));
    SearchL();
}

#define SHOW_WITH(name, value, day) { \
    TAgnFilter *filter = Everything(), copy = *filter; \
    CALL("TAgnFilter::SetInclude" name "(int)", filter, value); \
    COPY_BY_STREAM("TAgnFilter", filter, &copy); \
    ShowDayL(L(name " " #value), day, &copy); }

#define IS_VALID(class, filter) CALL(class "::IsValid(CAgnSortEntry const*) const", &filter, lite)

static void DerivedFiltersL(void)
{
    TAgnFilter day = VALUE(TAgnFilter, "TAgnDayFilter::TAgnDayFilter(CAgnEntryModel*)", model);
    TAgnFilter symbols = VALUE(TAgnFilter, "TAgnSymbolFilter::TAgnSymbolFilter(CAgnEntryModel*)", model);
    TAgnFilter find = VALUE(TAgnFilter, "TAgnsrvFindFilter::TAgnsrvFindFilter()"), findCopy = find;
    TAgnFilter tidy = VALUE(TAgnFilter, "TAgnsrvTidyFilter::TAgnsrvTidyFilter()"), tidyCopy = tidy;
    CALL("TAgnsrvFindFilter::SetIncludeOneSymbolOnly(int)", &find, 1);
    CALL("TAgnsrvFindFilter::SetEntrySymbol(TChar)", &find, 'x');
    CALL("TAgnsrvTidyFilter::SetIncludeCrossedOutOnly(int)", &tidy, 1);
    COPY_BY_STREAM("TAgnsrvFindFilter", &find, &findCopy);
    COPY_BY_STREAM("TAgnsrvTidyFilter", &tidy, &tidyCopy);
    COPY_BY_STREAM("TAgnSymbolFilter", &symbols, &symbols);
    SAY("types %d %d %d %d %d; one symbol %d, %c; crossed out only %d", CALL("TAgnFilter::Type()", Everything()), CALL("TAgnDayFilter::Type()", &day),
        CALL("TAgnSymbolFilter::Type()", &symbols), CALL("TAgnsrvFindFilter::Type()", &find), CALL("TAgnsrvTidyFilter::Type()", &tidy),
        CALL("TAgnsrvFindFilter::IncludeOneSymbolOnly() const", &findCopy), CALL("TAgnsrvFindFilter::EntrySymbol() const", &findCopy),
        CALL("TAgnsrvTidyFilter::IncludeCrossedOutOnly() const", &tidyCopy));
    void* lite = POINTER("CAgnIndexedModel::GetLiteEntryL(TAgnEntryId) const", model, 1);
    SAY("the first entry passes %d %d %d %d %d %d", CALL("TAgnFilter::IsValid(TAgnLiteEntry const&) const", Everything(), &lite), IS_VALID("TAgnFilter", *Everything()),
        IS_VALID("TAgnDayFilter", day), IS_VALID("TAgnSymbolFilter", symbols), IS_VALID("TAgnsrvFindFilter", find), IS_VALID("TAgnsrvTidyFilter", tidy));
}

void FiltersL(void)
{
    SHOW_WITH("TimedAppts", 0, 18) SHOW_WITH("UnTimedAppts", 0, 18) SHOW_WITH("Events", 0, 18) SHOW_WITH("Annivs", 0, 18)
    SHOW_WITH("Rpts", 0, 18) SHOW_WITH("NonRpts", 0, 18) SHOW_WITH("AlarmedOnly", 1, 18) SHOW_WITH("RptsNextInstanceOnly", 1, 25)
    SHOW_WITH("Todos", 0, 12) SHOW_WITH("CrossedOut", 0, 12) SHOW_WITH("CrossedOutOnly", 1, 12)
    DerivedFiltersL();
}

void SymbolsL(void)
{
    for (int id = 1; id <= 3; id++) {
        CAgnEntry* entry = FetchL(id);
        CALL("CAgnBasicEntry::SetEntrySymbol(TChar)", entry, 'a' + id - 1);
        CALL("CAgnBasicEntry::SetDisplayInYearView(int)", entry, 1);
        CALL("CAgnEntryModel::UpdateEntryL(CAgnEntry*, TAgnEntryId)", model, entry, 0);
        Delete(entry);
    }
    TAgnFilter filter = VALUE(TAgnFilter, "TAgnSymbolFilter::TAgnSymbolFilter(CAgnEntryModel*)", model);
    void* list = POINTER("CAgnSymbolList::NewL(TTimeIntervalYears, TMonth)", 2000, EMay);
    CALL("CAgnSymbolList::SetYear(TTimeIntervalYears)", list, 2007);
    CALL("CAgnSymbolList::SetMonth(TMonth)", list, EJune);
    CALL("CAgnModel::PopulateSymbolInstanceListL(CAgnSymbolList*, " QUERY, model, list, &filter, TODAY);
    int index, day, count = CALL("CAgnSymbolList::NumSymbolsForDay(unsigned int, int&)", list, 17, &index);
    SAY("day %d has %d of %d: %c%c, more %d", CALL("CAgnSymbolList::DayNumber(int) const", list, index), count, CALL("CAgnSymbolList::NumSymbols(int) const", list, index),
        CALL("CAgnSymbolList::FirstSymbol(int) const", list, index), CALL("CAgnSymbolList::SecondSymbol(int) const", list, index), CALL("CAgnSymbolList::MoreSymbols(int) const", list, index));
    CALL("CAgnSymbolList::SetIteratorToStart()", list);
    for (count = 0; CALL("CAgnSymbolList::NextDay(unsigned int&)", list, &day); count++) {}
    CALL("CAgnSymbolList::PreviousDay(unsigned int&)", list, &day);
    SAY("%d days, the last but one %d", count, day);
    CALL("CAgnSymbolList::SetYearAndMonth(TTimeIntervalYears, TMonth)", list, 2008, EJune);
    CALL("RAgendaServ::PopulateSymbolInstanceListL(CAgnSymbolList*, TAgnFilter const&, TTime const&, CAgnEntryModel*) const", server, list, &filter, TODAY, model);
    SAY("next June begins with %c", ((int*)POINTER("CAgnSymbolList::operator[](int) const", list, 0))[1]);
    CALL("CAgnSymbolList::~CAgnSymbolList()", list, EDeleting);
}

#define ON(day) (&(TAgnInstanceId){ 1, DateOf(JUNE(day)) })

static void RenameL(int day, int which, const TDesC* text, int hour)
{
    CAgnEntry* instance = POINTER("CAgnModel::FetchInstanceLC(TAgnInstanceId const&) const", model, ON(day));
    SetTextL(instance, text);
    CALL("CAgnAppt::SetStartAndEndDateTime(TTime const&, TTime const&)", instance, AT(2007, 6, day, hour, 0), NULL_TIME);
    SAY("%S is entry %d", text, CALL("CAgnModel::UpdateInstanceL(CAgnEntry*, TAgnWhichInstances, TAgnEntryId)", model, instance, which, 0));
    CALL("CleanupStack::PopAndDestroy()");
}

/** The first entry must be daily through June. */
void SplitL(void)
{
    RenameL(25, ECurrentAndFutureInstances, L("Late"), 11);
    RenameL(3, ECurrentAndPastInstances, L("Early"), 7);
    RenameL(10, ECurrentInstance, L("Once"), 15);
    RenameL(12, EAllInstances, L("Rest"), 10);
    CALL("CAgnModel::DeleteInstanceL(TAgnInstanceId const&, TAgnWhichInstances)", model, ON(12), ECurrentInstance);
    CALL("CAgnModel::CutInstanceL(TAgnInstanceId const&, TAgnWhichInstances)", model, ON(5), ECurrentAndPastInstances);

    CAgnEntry* instance = FetchInstanceL(ON(20));
    TTime shown;
    TAgnInstanceId current = VALUE(TAgnInstanceId, "AgnModel::CurrentInstanceIdL(CAgnModel*, CAgnEntry const*, TTime&, TTime const&)", model, instance, &shown, TODAY);
    SAY("the current instance is %d, shown on %d", DayOfDate(current.date), Day(shown));
    CALL("CAgnModel::CutInstanceL(CAgnEntry*, TAgnWhichInstances)", model, instance, ECurrentAndFutureInstances);
    CALL("CAgnEntry::MakeInstanceNonRepeating()", instance);
    SetTextL(instance, L("Pasted"));
    CALL("CAgnEntryModel::PasteEntryL(CAgnEntry*, TAgnEntryId)", model, instance, 0);
    CALL("CAgnEntryModel::PasteEntryL(CAgnEntry*, TAgnEntryId)", model, instance, 0);
    SAY("left of the second paste: %d", CALL("CAgnModel::DeleteInstanceL(CAgnEntry*, TAgnWhichInstances)", model, instance, EAllInstances));
    Delete(instance);
}
