// The indexed model: lite entries, the date iterator, and tidying.
#include "agenda.h"

#define INDEXED "CAgnIndexedModel::"

enum { EDelete = 0, ECrossedOut = 1 };

static void ShowLiteEntryL(unsigned id)
{
    CAgnEntry* lite = POINTER(INDEXED "GetLiteEntryL(TAgnEntryId) const", model, id);
    SAY("entry %d of type %d: %d to %d, %d days, valid %d to %d", CALL("CAgnSortEntry::Id() const", lite), TypeOf(lite), Day(TIME("TAgnLiteEntry::StartDate() const", &lite)),
        Day(TIME("TAgnLiteEntry::EndDate() const", &lite)), CALL("TAgnLiteEntry::Duration() const", &lite), DayOfDate(CALL("CAgnSortEntry::ValidFromDate() const", lite)),
        DayOfDate(CALL("CAgnSortEntry::ValidToDate() const", lite)));
    if (TypeOf(lite) == ETodo)
        SAY("- null %d, dated %d, list %d, priority %d and %d, done %d, alarm from due %d or start %d", CALL("TAgnLiteEntry::IsNull() const", &lite),
            CALL("TAgnLiteEntry::IsDated() const", &lite), CALL("TAgnLiteEntry::TodoListId() const", &lite), CALL("TAgnLiteEntry::Priority() const", &lite),
            CALL("CAgnSortTodo::Priority() const", lite), Day(TIME("TAgnLiteEntry::CrossedOutDate() const", &lite)),
            CALL("TAgnLiteEntry::IsAlarmSetFromDueDate() const", &lite), CALL("TAgnLiteEntry::IsAlarmSetFromStartDate() const", &lite));
    else SAY("- priority %d", CALL("CAgnSortEntry::Priority() const", lite));
    CALL("CAgnEntryModel::DeleteLiteEntry(CAgnSortEntry const*)", model, lite);
}

/** The sort entry is left for the model to free. */
static void ShowPosition(void)
{
    void* entry = POINTER("RAgendaServ::DateIteratorCurrentElement(CAgnSortEntryAllocator*)", server, POINTER("CAgnEntryModel::SortEntryAllocator()", model));
    SAY("%d: entry %d", DayOfDate(CALL("RAgendaServ::DateIteratorCurrentKey()", server)), CALL("CAgnSortEntry::Id() const", entry));
}

void IndexL(void)
{
    CALL("RAgendaServ::CreateEntryIterator()", server);
    CALL("RAgendaServ::EntryIteratorNext()", server);
    SAY("%d entries in %d streams, at %d", CALL(INDEXED "EntryCount() const", model), CALL("RAgendaServ::EntryIteratorStreamCount()", server),
        CALL("RAgendaServ::EntryIteratorStreamCurrent()", server));
    ShowLiteEntryL(1);
    ShowLiteEntryL(5);

    TAgnFilter* filter = Everything();
    CALL("TAgnFilter::SetIncludeAnnivs(int)", filter, 0);
    CALL("RAgendaServ::CreateDateIterator(TTime, TAgnFilter*, unsigned short)", server, *JUNE(12), filter, DateOf(JUNE(18)));
    for (; !CALL("RAgendaServ::DateIteratorAtEnd()", server); CALL("RAgendaServ::DateIteratorNext()", server)) ShowPosition();
    CALL("RAgendaServ::DateIteratorGoto(unsigned short)", server, DateOf(JUNE(13)));
    ShowPosition();
    CALL("RAgendaServ::DateIteratorGotoLessOrEqual(unsigned short)", server, DateOf(JUNE(11)));
    for (; !CALL("RAgendaServ::DateIteratorAtStart()", server); CALL("RAgendaServ::DateIteratorPrevious()", server)) ShowPosition();
}

static int TidyDaysL(int first, int last)
{
    unsigned stream;
    return CALL(INDEXED "TidyByDateL(TAgnFilter const&, TTime const&, TTime const&, TTime const&, MAgnProgressCallBack*, " INDEXED "TTidyDirective, CStreamStore*, TStreamId&, "
        INDEXED "TTidyByDateCallBackFrequency)", model, Everything(), JUNE(12), JUNE(first), JUNE(last), progressObserver, EDelete, 0, &stream, 24);
}

void TidyL(void)
{
    SAY("anything on the 1st: %d", TidyDaysL(1, 1));
    TidyDaysL(1, 30);
    CALL("CAgnEntryModel::Cancel()", model);
    if (TidyDaysL(17, 18)) RunScheduler();

    CArray* lists = POINTER("CAgnEntryModel::TodoListIdsL() const", model);
    unsigned stream;
    if (CALL(INDEXED "TidyByTodoListL(CArrayFixFlat<TAgnTodoListId> const*, MAgnProgressCallBack*, " INDEXED "TTidyDirective, " INDEXED "TTidyTodoListHow, CStreamStore*, TStreamId&, "
        INDEXED "TTidyByTodoListCallBackFrequency)", model, lists, progressObserver, EDelete, ECrossedOut, 0, &stream, 2)) RunScheduler();
    Delete(lists);
}
