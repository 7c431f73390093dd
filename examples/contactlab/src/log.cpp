// The event log: types of one's own, views, recent lists and settings.
#include <logcli.h>
#include <logview.h>
#include "cases.h"

// A client, and something to wait for it with.
class CLogSession : public CBase
{
public:
    static CLogSession* NewLC();
    ~CLogSession();
    TRequestStatus& Status() { return iWaiter->iStatus; }
    // Prints the events from here to the end. A view that made no request has none.
    void ListL(CConsoleBase& aOut, const TDesC& aTitle, CLogView& aView, TBool aRequested);

    CLogClient* iClient;
    CWaiter* iWaiter;

private:
    RFs iFiles;
};

CLogSession* CLogSession::NewLC()
{
    CLogSession* session = PushedL(new (ELeave) CLogSession);
    User::LeaveIfError(session->iFiles.Connect());
    session->iClient = CLogClient::NewL(session->iFiles);
    session->iWaiter = CWaiter::NewLC();
    CleanupStack::Pop();
    return session;
}

CLogSession::~CLogSession()
{
    delete iWaiter;
    delete iClient;
    iFiles.Close();
}

void CLogSession::ListL(CConsoleBase& aOut, const TDesC& aTitle, CLogView& aView, TBool aRequested)
{
    aOut.Printf(_L("%S:"), &aTitle);
    for (; aRequested; aRequested = aView.NextL(Status())) {
        iWaiter->WaitL();
        aOut.Printf(_L(" %S#%d"), &aView.Event().Number(), aView.Event().Id());
    }
    SAY(".");
}

void EventTypesL(CConsoleBase& aOut)
{
    const TUid KHighScore = { 0x20001234 };
    CLogSession& log = *CLogSession::NewLC();
    CLogEvent* event = PushedL(CLogEvent::NewL());
    event->SetEventType(KHighScore);
    log.iClient->AddEvent(*event, log.Status());
    SAY("unknown type: %d", log.iWaiter->Wait());

    CLogEventType* type = PushedL(CLogEventType::NewL());
    type->SetUid(KHighScore);
    type->SetDescription(_L("High score"));
    log.iClient->AddEventType(*type, log.Status());
    log.iWaiter->WaitL();
    log.iClient->AddEvent(*event, log.Status());
    SAY("logging off: %d", log.iWaiter->Wait());
    type->SetLoggingEnabled(ETrue);
    log.iClient->ChangeEventType(*type, log.Status());
    log.iWaiter->WaitL();

    event->SetLink(42);
    event->SetDataL(_L8("9000"));
    log.iClient->AddEvent(*event, log.Status());
    log.iWaiter->WaitL();
    event->SetSubject(_L("Level 3"));
    log.iClient->ChangeEvent(*event, log.Status());
    log.iWaiter->WaitL();
    CLogEvent* read = PushedL(CLogEvent::NewL());
    read->SetId(event->Id());
    log.iClient->GetEvent(*read, log.Status());
    log.iWaiter->WaitL();
    SAY("%S, %S, link %d, %d bytes", &read->Description(), &read->Subject(), read->Link(), read->Data().Length());

    log.iClient->DeleteEvent(event->Id(), log.Status());
    log.iClient->Cancel();
    SAY("cancelled: %d", log.iWaiter->Wait());

    type->SetUid(KLogCallEventTypeUid);
    log.iClient->GetEventType(*type, log.Status());
    log.iWaiter->WaitL();
    log.iClient->DeleteEventType(TUid::Uid(1), log.Status());
    SAY("calls are %S; deleting no type: %d", &type->Description(), log.iWaiter->Wait());
    CleanupStack::PopAndDestroy(4);
}

static CLogFilter* DirectionFilterLC(CLogClient& aClient, TInt aDirectionId)
{
    CLogFilter* filter = PushedL(CLogFilter::NewL());
    TBuf<KLogMaxDirectionLength> direction;
    User::LeaveIfError(aClient.GetString(direction, aDirectionId));
    filter->SetDirection(direction);
    filter->SetEventType(KLogCallEventTypeUid);
    return filter;
}

void LogViewsL(CConsoleBase& aOut)
{
    CLogSession& log = *CLogSession::NewLC();
    CLogViewEvent* view = PushedL(CLogViewEvent::NewL(*log.iClient));
    log.ListL(aOut, _L("fetched"), *view, view->SetFilterL(*DirectionFilterLC(*log.iClient, R_LOG_DIR_FETCHED), log.Status()));

    CLogFilterList* filters = PushedL(new (ELeave) CLogFilterList);
    filters->AppendL(DirectionFilterLC(*log.iClient, R_LOG_DIR_IN));
    filters->AppendL(DirectionFilterLC(*log.iClient, R_LOG_DIR_OUT));
    log.ListL(aOut, _L("in or out"), *view, view->SetFilterL(*filters, log.Status()));
    log.ListL(aOut, _L("from the one before"), *view, view->PreviousL(log.Status()));
    view->LastL(log.Status());
    log.iWaiter->WaitL();
    SAY("oldest of %d: %S, contact %d", view->CountL(), &view->Event().RemoteParty(), view->Event().Contact());

    log.iClient->DeleteEvent(view->Event().Id(), log.Status());
    log.iWaiter->WaitL();
    SAY("after deleting it: %d", view->CountL());
    CleanupStack::PopAndDestroy(6);
}

void RecentCallsL(CConsoleBase& aOut)
{
    CLogSession& log = *CLogSession::NewLC();
    CLogViewRecent* recent = PushedL(CLogViewRecent::NewL(*log.iClient));
    CLogViewDuplicate* duplicates = PushedL(CLogViewDuplicate::NewL(*log.iClient));
    log.ListL(aOut, _L("missed"), *recent, recent->SetRecentListL(KLogRecentMissedCalls, log.Status()));
    recent->FirstL(log.Status());
    log.iWaiter->WaitL();
    log.ListL(aOut, _L("duplicates"), *duplicates, recent->DuplicatesL(*duplicates, log.Status()));
    recent->RemoveL(recent->Event().Id());
    log.ListL(aOut, _L("after removing"), *recent, recent->FirstL(log.Status()));

    log.iClient->ClearLog(KLogRecentOutgoingCalls, log.Status());
    log.iWaiter->WaitL();
    log.ListL(aOut, _L("dialled"), *recent, recent->SetRecentListL(KLogRecentOutgoingCalls, log.Status()));
    CleanupStack::PopAndDestroy(3);
}

void LogSettingsL(CConsoleBase& aOut)
{
    const TInt64 KDay = TInt64(24) * 60 * 60 * 1000 * 1000;
    CLogSession& log = *CLogSession::NewLC();
    TLogConfig config;
    log.iClient->GetConfig(config, log.Status());
    log.iWaiter->WaitL();
    SAY("%d events, %d recent, %d seconds", config.iMaxLogSize, config.iMaxRecentLogSize, config.iMaxEventAge);
    config.iMaxLogSize = 4;
    log.iClient->ChangeConfig(config, log.Status());
    log.iWaiter->WaitL();

    TTime now;
    now.UniversalTime();
    log.iClient->ClearLog(TTime(now.Int64() - 2 * KDay), log.Status());
    log.iWaiter->WaitL();

    log.iClient->NotifyChange(1000, log.Status());
    SAY("changed: %d", log.iWaiter->Wait());
    log.iClient->NotifyChange(1000, log.Status());
    log.iClient->NotifyChangeCancel();
    SAY("cancelled: %d", log.iWaiter->Wait());
    CleanupStack::PopAndDestroy();
}
