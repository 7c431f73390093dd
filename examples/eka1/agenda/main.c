// Opens the phone's agenda, and shows the part of the agenda model that the command line names in the debug log.
#include "agenda.h"

enum { KCurrentProcessHandle = -0x8000, KErrArgument = -6, EClient = 1 };

void* server;
CAgnModel* model;

static void (*chosen)(void);

static void StateChanged(void* observer, int state) { SAY("state %d", state); }

static void WithModelL(void)
{
    void* stateObserver = (void*[]){ 0, 0, StateChanged };
    server = POINTER("RAgendaServ::NewL()");
    LeaveIfError(CALL("RAgendaServ::Connect()", server));
    model = POINTER("CAgnModel::NewL(MAgnModelStateCallBack*)", &stateObserver);
    CALL("CAgnEntryModel::SetServer(RAgendaServ*)", model, server);
    CALL("CAgnEntryModel::SetMode(CAgnEntryModel::TModelMode)", model, EClient);
    CALL("CAgnIndexedModel::OpenL(TDesC16 const&, " TIMES ", MAgnProgressCallBack*, int, CAgnIndexedModel::TOpenCallBackFrequency)",
        model, L("c:\\system\\data\\calendar"), 8 * 60, 7 * 60, 12 * 60, progressObserver, 0, 1);
    RunScheduler();
    chosen();
    Delete(model);
    CALL("RAgendaServ::CloseAgenda()", server);
    CALL("RHandleBase::Close()", server);
    CALL("RAgendaServ::~RAgendaServ()", server, EDeleting);
}

#define PART(text, run) if (CALL("TDesC16::Compare(TDesC16 const&) const", &name, L(text)) == 0) chosen = run

int E32Main(void)
{
    BUF(name, 32);
    CALL("RProcess::CommandLine(TDes16&) const", &(int){ KCurrentProcessHandle }, &name);
    PART("add", AddEntriesL);
    PART("read", ReadEntriesL);
    PART("copy", CopyEntriesL);
    PART("miscast", MiscastL);
    PART("panic", PanicL);
    PART("values", ValuesL);
    PART("rules", RulesL);
    PART("repeats", RepeatsL);
    PART("days", DaysL);
    PART("filters", FiltersL);
    PART("symbols", SymbolsL);
    PART("index", IndexL);
    PART("split", SplitL);
    PART("tidy", TidyL);
    PART("lists", TodoListsL);
    PART("queue", QueueAlarmsL);
    PART("forget", ForgetAlarmsL);
    PART("unqueued", UnqueuedAlarmL);
    PART("clock", AlarmServerL);
    PART("files", FilesL);
    PART("notify", NotifyL);
    PART("sync", SynchroniseL);
    PART("archive", ArchiveL);
    PART("vcalendar", VCalendarL);
    return chosen ? RunL(WithModelL) : KErrArgument;
}
