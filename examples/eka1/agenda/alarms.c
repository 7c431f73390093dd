// Queueing entries' alarms with CAgnAlarm, and the alarm server's own client.
#include "agenda.h"

#define TEXTS "TTime const&, TBuf<128> const&, TBuf<32> const&"
#define SERVER "RAlarmServer::"

enum { EAlarmClockOnce, EAlarmClockDaily = 2, ESessionTypeTimed = 1, EInfoClock = 1, EInfoNext, EInfoSession, ENext = 0, EOrphan = 2 };

typedef struct { int id; TTime due, time; int type; TDesC message; int rest[84]; } TAlarmInfo;

static void AddAlarmedL(const TDesC* text, int hour)
{
    CAgnEntry* entry = NewEntryL(EAppt, text);
    CALL("CAgnAppt::SetStartAndEndDateTime(TTime const&, TTime const&)", entry, AT(2007, 6, 12, hour, 0), NULL_TIME);
    CALL("CAgnBasicEntry::SetAlarm(TTimeIntervalDays, TTimeIntervalMinutes)", entry, 0, hour * 60 - 15);
    AddL(entry);
}

void UnqueuedAlarmL(void) { AddAlarmedL(L("Dentist"), 11); }

void ForgetAlarmsL(void)
{
    model->alarm = POINTER("CAgnAlarm::NewL(CAgnModel*, MAgnAlarmServerTerminationCallBack*)", model, 0);
    UnqueuedAlarmL();
    SAY("pending %d", CALL(SERVER "AlarmCount(" SERVER "TCountCategory) const", (int*)model->alarm + 3, ENext));
    Delete(model->alarm);
}

void QueueAlarmsL(void)
{
    void* alarm = POINTER("CAgnAlarm::NewL(CAgnModel*, MAgnAlarmServerTerminationCallBack*)", 0, 0);
    CALL("CAgnAlarm::SetModel(CAgnModel*)", alarm, model);
    CALL("CAgnAlarm::SetDefaultTitleL(TDesC16 const&)", alarm, L("Untitled"));
    int status, connected = CALL("CAgnAlarm::Connect()", alarm);
    CALL("CAgnAlarm::RequestServerTerminationNotification(TRequestStatus&)", alarm, &status);
    CALL("CAgnAlarm::CancelServerTerminationNotification()", alarm);
    WaitForRequest(&status);
    SAY("connected %d, title %S, cancelled %d", connected, TEXT("CAgnAlarm::DefaultTitle() const", alarm), status);

    UnqueuedAlarmL();
    CALL("CAgnAlarm::FindAndQueueNextAlarmL()", alarm);
    AddAlarmedL(L(""), 12);
    CALL("CAgnAlarm::FindAndQueueNextFewAlarmsL(int, int)", alarm, 10, 31);
    CALL("CAgnAlarm::RestartL()", alarm);
    model->alarm = alarm;
    AddAlarmedL(L("Lunch"), 13);
    CALL("CAgnAlarm::OrphanAlarm()", alarm);
    CALL("CAgnAlarm::~CAgnAlarm()", alarm, EDeleting);
}

static void ShowAlarm(void* client, int category, int id)
{
    TAlarmInfo info;
    int error = CALL(SERVER "AlarmInfo(TAlarmInfo&, " SERVER "TInfoCategory, int) const", client, &info, category, id);
    if (error) SAY("no alarm: %d", error);
    else SAY("%S at %d for %d, type %d", &info.message, Clock(info.time), Clock(info.due), info.type);
}

static void SetSessionAlarm(void* client, int* status, const TDesC* message, int minute)
{
    CALL(SERVER "SetSessionAlarm(TRequestStatus&, " TEXTS ", TTime const&, " SERVER "TSessionType)", client, status, AT(2007, 6, 12, 10, minute), message, L(""),
        AT(2007, 6, 12, 11, 0), ESessionTypeTimed);
}

static void ClockAlarms(void* client)
{
    int change;
    CALL(SERVER "NotifyOnChange(TRequestStatus&)", client, &change);
    CALL(SERVER "NotifyOnChangeCancel()", client);
    WaitForRequest(&change);
    SAY("version %x, notification cancelled %d", VALUE(int, SERVER "Version() const", client), change);
    CALL(SERVER "NotifyOnChange(TRequestStatus&)", client, &change);
    for (int slot = 0; slot < 3; slot++)
        CALL(SERVER "SetClockAlarm(int, " TEXTS ", TAlarmClockRepeat)", client, slot, AT(2007, 6, 1, 7 + slot, 0), L("Wake"), L("bell"), EAlarmClockDaily);
    WaitForRequest(&change);
    CALL(SERVER "AlarmDelete(int)", client, 0);
    CALL(SERVER "AlarmEnable(int, int)", client, 0, 2);
    SAY("changed %d; states %d %d %d", change, CALL(SERVER "AlarmState(int) const", client, 0), CALL(SERVER "AlarmState(int) const", client, 1), CALL(SERVER "AlarmState(int) const", client, 2));
    ShowAlarm(client, EInfoClock, 1);
    ShowAlarm(client, EInfoClock, 0);
}

static void SoundsL(void* client)
{
    CALL(SERVER "SetAlarmSoundOn(int)", client, 0);
    CALL(SERVER "QuietPeriodSet(TTimeIntervalMinutes)", client, 30);
    int quiet = CALL(SERVER "AlarmSoundState() const", client), until = Clock(TIME(SERVER "QuietPeriodUntil() const", client));
    CALL(SERVER "QuietPeriodCancel()", client);
    CArray plays;
    Construct(&plays, 2 * sizeof(int));
    Append(&plays, (int[]){ 5, 10 });
    int refused = CALL(SERVER "SetAlarmPlayIntervals(CArrayFix<TAlmSoundPlay> const&)", client, &plays);
    CALL(SERVER "GetAlarmPlayIntervalsL(CArrayFix<TAlmSoundPlay>&)", client, &plays);
    SAY("sound %d until %d, then %d; a late play %d, so still %d seconds", quiet, until, CALL(SERVER "AlarmSoundState() const", client), refused, ((int*)At(&plays, 0))[1]);
    Empty(&plays);
}

void AlarmServerL(void)
{
    int client[94] = { 0 }, status;
    LeaveIfError(CALL(SERVER "Connect()", client));
    ClockAlarms(client);
    SoundsL(client);
    CALL(SERVER "SetAgendaAlarm(" TEXTS ", TTime const&, " SERVER "TSessionType)", client, AT(2007, 6, 12, 10, 1), L("Deleted"), L(""), JUNE(12), ESessionTypeTimed);
    CALL(SERVER "DeleteAllOrphanAlarms()", client);
    SetSessionAlarm(client, &status, L("Cancelled"), 2);
    ShowAlarm(client, EInfoSession, -1);
    CALL(SERVER "CancelSessionAlarm()", client);
    WaitForRequest(&status);
    SAY("cancelled %d", status);
    SetSessionAlarm(client, &status, L("Orphan"), 45);
    CALL(SERVER "OrphanSessionAlarm()", client);
    WaitForRequest(&status);
    ShowAlarm(client, EInfoNext, -1);

    CArray ids;
    Construct(&ids, sizeof(int));
    CALL(SERVER "AlarmArrayPopulateL(CArrayFixFlat<int>&, " SERVER "TArrayCategory, int) const", client, &ids, EOrphan, 64);
    int type, id = *(int*)At(&ids, 0);
    BUF(owner, 256);
    CALL(SERVER "AlarmType(TAlarmType&, int) const", client, &type, id);
    CALL(SERVER "AlarmOwner(TBuf<256>&, int) const", client, &owner, id);
    SAY("%d orphan of type %d, with an owner %d", ids.count, type, owner.head.length > 0);
    Empty(&ids);

    SetSessionAlarm(client, &status, L("Awaited"), 5);
    WaitForRequest(&status);
    SAY("went off %d", status);
    SetSessionAlarm(client, &status, L("Lost with the session"), 50);
    CALL("RHandleBase::Close()", client);
    WaitForRequest(&status);
}
