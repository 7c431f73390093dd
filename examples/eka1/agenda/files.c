// Other agenda files, hearing of changes, synchronising, vCalendar, and copies in stores.
#include "agenda.h"

enum { EUTF8CharSet = 2, ECopyAndDelete = 2 };

typedef struct { void *vptr, *server; int isAvailable, position; unsigned id, uniqueId; int isDeleted, type; } CAgnSyncIter;

/** None of this may change what the file holds. */
static void HousekeepL(CAgnModel* other)
{
    CAgnEntry* entry = FetchL(1);
    CALL("CAgnEntryModel::SetEntryServer(CAgnEntry*)", other, entry);
    CALL("CAgnEntry::CloseEmbeddedStore()", entry);
    Delete(entry);
    CALL("CAgnEntryModel::UpdateDefaultEntryTimes()", other);
    CALL("CAgnEntryModel::CommitL()", other);
    CALL("CAgnEntryModel::FlushAndCommitL()", other);
    CALL("CAgnEntryModel::ServerLog(TPtrC16&)", other, L("compacting"));
    CALL("RAgendaServ::StartCompactionL()", server);
    CALL("RAgendaServ::StopCompactionL()", server);
    CALL("RAgendaServ::CompactFile()", server);
    CALL("RAgendaServ::BuildIndex(int)", server, 1);
    CALL("RAgendaServ::Log(TPtrC16&) const", server, L("compacted"));
}

void FilesL(void)
{
    int files = 0, error;
    BUF(name, 256);
    CALL("TDes16::Copy(TDesC16 const&)", &name, L("c:\\documents\\club"));
    CAgnModel* other = POINTER("CAgnIndexedModel::NewL(MAgnModelStateCallBack*)", 0);
    CALL("CAgnEntryModel::SetServer(RAgendaServ*)", other, server);
    TRAP(error, CALL("RAgendaServ::OpenAgendaL(TDesC16&)", server, &name));
    CALL("CAgnEntryModel::CreateL(RFs&, TBuf<256>, TDesC16 const&, " LAYERS ")", other, &files, name, L("Chores"), model->paraLayer, model->charLayer);
    CALL("CAgnIndexedModel::OpenL(TDesC16 const&, " TIMES ")", other, &name, 0, 0, 0);
    CALL("RAgendaServ::WaitUntilLoaded()", server);
    CALL("CAgnIndexedModel::BuildIndexL(MAgnProgressCallBack*, int, CAgnIndexedModel::TOpenCallBackFrequency)", other, 0, 1, 1);
    CALL("CAgnEntryModel::SetParaAndCharFormatLayersL(" LAYERS ")", other, model->paraLayer, model->charLayer);
    CALL("CAgnEntryModel::SetBufferedStoring(int)", other, 1);
    CALL("CAgnEntryModel::SetBufferedDeleting(int)", other, 0);
    AddL(NewEntryL(ETodo, L("Sweep")));
    HousekeepL(other);
    TInt64 fileId;
    CALL("CAgnEntryModel::GetFileIdL(TInt64&) const", other, &fileId);
    SAY("before it was made %d; file %d has %d entry; state %d, loaded %d, read-only %d", error, fileId.low, CALL("CAgnIndexedModel::EntryCount() const", other), other->state,
        CALL("RAgendaServ::FileLoaded()", server), CALL("RAgendaServ::FileIsReadOnly()", server));
    SAY("client %d of this server %d, buffering %d %d", CALL("CAgnEntryModel::IsClient() const", other), POINTER("CAgnEntryModel::Server() const", other) == server,
        CALL("CAgnEntryModel::BufferedStoring() const", other), CALL("CAgnEntryModel::BufferedDeleting() const", other));
    CALL("CAgnIndexedModel::~CAgnIndexedModel()", other, EDeleting);
    CALL("CAgnEntryModel::~CAgnEntryModel()", POINTER("CAgnEntryModel::NewL(MAgnModelStateCallBack*)", 0), EDeleting);
}

static int HearOfChange(void* argument)
{
    int hasChanged = CALL("CAgnEntryModel::CheckNotifier()", model);
    SAY("changed %d, and then %d; %d entries", hasChanged, CALL("CAgnEntryModel::CheckNotifier()", model), CALL("CAgnIndexedModel::EntryCount() const", model));
    StopScheduler();
    return 0;
}

void NotifyL(void)
{
    CALL("RAgendaServ::StartNotifierL(int)", server, 1000000);
    CALL("RAgendaServ::StartNotifierL(TCallBack, int)", server, HearOfChange, 0, 2000000);
    AddL(NewEntryL(ETodo, L("Mine")));
    SAY("own change %d", CALL("CAgnEntryModel::CheckNotifier()", model));
    RunScheduler();
}

static void ShowForSyncL(void)
{
    CAgnSyncIter* entry = POINTER("CAgnSyncIter::NewL(RAgendaServ*)", server);
    for (CALL("CAgnSyncIter::First()", entry); entry->isAvailable; CALL("CAgnSyncIter::Next()", entry))
        SAY("%d: type %d %d, deleted %d %d, changed %d", entry->uniqueId, entry->type, CALL("RAgendaServ::TypeByUniqueId(TAgnUniqueId)", server, entry->uniqueId), entry->isDeleted,
            CALL("RAgendaServ::HasUniqueIdBeenDeleted(TAgnUniqueId)", server, entry->uniqueId),
            DayOfDate(VALUE(TAgnDateTime, "RAgendaServ::UniqueIdLastChangedDate(TAgnUniqueId)", server, entry->uniqueId).date));
    Delete(entry);
}

#define CHANGES "TAgnConnectivityFilter::"

static void ShowChangesL(const TTime* since)
{
    int filter[17], copy[17];
    CALL(CHANGES "TAgnConnectivityFilter()", filter);
    CALL(CHANGES "SetDate(TTime const&)", filter, since);
    CALL(CHANGES "SetIncludeTimedAppts(int)", filter, 0);
    CALL(CHANGES "SetIncludeUnTimedAppts(int)", filter, 0);
    CALL(CHANGES "SetIncludeAnnivs(int)", filter, 0);
    CALL(CHANGES "SetIncludeEvents(int)", filter, 1);
    CALL(CHANGES "SetIncludeTodos(int)", filter, 1);
    CALL(CHANGES "SetIncludeRpts(int)", filter, 0);
    CALL(CHANGES "SetIncludeNonRpts(int)", filter, 1);
    CALL(CHANGES "SetIncludeRptsNextInstanceOnly(int)", filter, 0);
    CALL(CHANGES "SetIncludeCrossedOut(int)", filter, 0);
    CALL(CHANGES "SetIncludeAlarmedOnly(int)", filter, 0);
    CALL(CHANGES "TAgnConnectivityFilter()", copy);
    COPY_BY_STREAM("TAgnConnectivityFilter", filter, copy);
    CALL(CHANGES "TAgnConnectivityFilter()", filter);
    CALL(CHANGES "Initialise(TAgnConnectivityFilter const&)", filter, copy);
    CArray ids;
    Construct(&ids, sizeof(unsigned));
    CALL("RAgendaServ::GetEntryUidsSinceDateL(CArrayFix<TAgnUniqueId>&, TAgnConnectivityFilter const&, TBuf<256> const&)", server, &ids, filter, L("nofilter"));
    SAY("%d changed since %d, the first %d", ids.count, Day(*since), ids.count ? *(int*)At(&ids, 0) : 0);
    Empty(&ids);
}

/** There must be six entries. */
void SynchroniseL(void)
{
    CArray copied;
    Construct(&copied, sizeof(unsigned));
    for (int id = 1; id <= 3; id++) Append(&copied, &(unsigned){ CALL("RAgendaServ::GetUniqueId(TAgnEntryId)", server, id) });
    CALL("RAgendaServ::IncEntryRefCountsL(CArrayFix<TAgnUniqueId> const&)", server, &copied);
    CALL("RAgendaServ::IncEntryRefCountL(TAgnUniqueId)", server, 2);
    CALL("RAgendaServ::IncEntryRefCountL(TAgnUniqueId)", server, 4);
    for (int uniqueId = 1; uniqueId <= 5; uniqueId++)
        CALL("CAgnEntryModel::DeleteEntryL(TAgnEntryId)", model, CALL("RAgendaServ::GetEntryId(TAgnUniqueId)", server, uniqueId));
    CALL("RAgendaServ::DecEntryRefCountsL(CArrayFix<TAgnUniqueId> const&)", server, &copied);
    ShowForSyncL();
    ShowChangesL(JUNE(12));
    ShowChangesL(JUNE(13));
    Empty(&copied);
    CALL("RAgendaServ::DecEntryRefCountL(TAgnUniqueId)", server, 2);
    SAY("forgotten %d, unknown %d", CALL("RAgendaServ::DeleteEntry(TAgnUniqueId)", server, 4), CALL("RAgendaServ::DeleteEntry(TAgnUniqueId)", server, 2));

    int machine = CALL("CAgnEntryModel::GenerateSyncUidL()", model);
    CALL("CAgnEntryModel::SetLastSyncDateL(int, TTime const&)", model, machine, JUNE(10));
    CALL("CAgnEntryModel::SetLastSynchronizedDateL(TTime const&) const", model, JUNE(11));
    SAY("synchronised %d and %d", Day(TIME("CAgnEntryModel::GetLastSyncDateL(int) const", model, machine)), Day(TIME("CAgnEntryModel::LastSynchronizedDateL() const", model)));
    Delete(POINTER("CAgnSyncIter::NewL()"));
}

/** Copies the second entry through vCalendar, and changes the first by it. */
void VCalendarL(void)
{
    CArray ids, entries;
    Construct(&ids, sizeof(unsigned));
    Construct(&entries, sizeof(void*));
    Append(&ids, &(unsigned){ 2 });
    CALL("CAgnEntryModel::ExportVCalL(RWriteStream&, CArrayFixFlat<TAgnEntryId>*, Versit::TVersitCharSet)", model, Writing(), &ids, EUTF8CharSet);
    CALL("CAgnEntryModel::ImportVCalL(RReadStream&, CArrayPtr<CAgnEntry>*)", model, Reading(), &entries);
    SAY("imported %d", entries.count);
    AddL(*(CAgnEntry**)At(&entries, 0));

    CAgnEntry* first = FetchL(1);
    SetTextL(first, L("Renamed"));
    CALL("CAgnEntryModel::ExportVCalL(RWriteStream&, CAgnEntry*, Versit::TVersitCharSet)", model, Writing(), first, EUTF8CharSet);
    int failures;
    CALL("CAgnEntryModel::UpdateVCalL(RReadStream&, int&)", model, Reading(), &failures);
    SAY("failures %d", failures);
    Delete(first);
    Empty(&ids);
    Empty(&entries);
}

static void MergeL(void* store, unsigned stream)
{
    if (CALL("CAgnIndexedModel::MergeL(CStreamStore&, TStreamId, MAgnProgressCallBack*, CAgnIndexedModel::TMergeTodoListSettings, CAgnIndexedModel::TMergeCallBackFrequency)",
        model, store, stream, progressObserver, 0, 1)) RunScheduler();
    SAY("merged to %d entries in %d list", CALL("CAgnIndexedModel::EntryCount() const", model), CALL("CAgnEntryModel::TodoListCount() const", model));
}

/** Saves everything, moves two days into a store and back, and restores a deleted entry. */
void ArchiveL(void)
{
    void* store = POINTER("CBufStore::NewL(int)", 1024);
    unsigned all = CALL("CAgnEntryModel::SaveAsL(CStreamStore&, MAgnProgressCallBack*, CAgnEntryModel::TSaveAsCallBackFrequency) const", model, store, progressObserver, 3);
    RunScheduler();
    unsigned lists = CALL("CAgnEntryModel::SaveTodoListsL(CStreamStore&) const", model, store), moved;
    CALL("CAgnIndexedModel::TidyByDateL(TAgnFilter const&, TTime const&, TTime const&, TTime const&, MAgnProgressCallBack*, CAgnIndexedModel::TTidyDirective, CStreamStore*, "
        "TStreamId&, CAgnIndexedModel::TTidyByDateCallBackFrequency)", model, Everything(), JUNE(12), JUNE(5), JUNE(12), progressObserver, ECopyAndDelete, store, &moved, 24);
    RunScheduler();
    CALL("CAgnEntryModel::DeleteEntryL(TAgnEntryId)", model, 2);
    MergeL(store, lists);
    MergeL(store, moved);
    MergeL(store, all);
    SAY("room on the drive %d", CALL("RAgendaServ::FreeSpaceAvailable() const", server) > 0);
    Delete(store);
}
