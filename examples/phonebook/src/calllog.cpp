#include "calllog.h"
#include "contactbook.h"

CCallLog::CCallLog(MCallLogObserver& aObserver) : CActive(EPriorityStandard), iObserver(aObserver)
{
    CActiveScheduler::Add(this);
}

CCallLog* CCallLog::NewL(RFs& aFileSession, MCallLogObserver& aObserver)
{
    CCallLog* self = new (ELeave) CCallLog(aObserver);
    CleanupStack::PushL(self);
    self->iClient = CLogClient::NewL(aFileSession);
    self->iView = CLogViewEvent::NewL(*self->iClient);
    self->iFilter = CLogFilter::NewL();
    self->iFilter->SetEventType(KLogCallEventTypeUid);
    CleanupStack::Pop(self);
    return self;
}

CCallLog::~CCallLog()
{
    Cancel();
    delete iNewCall;
    delete iFilter;
    delete iView;
    delete iClient;
}

void CCallLog::ReadL()
{
    Cancel();
    iIsReading = ETrue;
    ContinueReadingL(iView->SetFilterL(*iFilter, iStatus));
}

void CCallLog::AddOutgoingL(const TContactSummary& aContact)
{
    Cancel();
    iIsReading = EFalse;
    TBuf<KLogMaxDirectionLength> outgoing;
    User::LeaveIfError(iClient->GetString(outgoing, R_LOG_DIR_OUT));
    CLogEvent* call = CLogEvent::NewL();
    delete iNewCall;
    iNewCall = call;
    call->SetEventType(KLogCallEventTypeUid);
    call->SetDirection(outgoing);
    call->SetNumber(aContact.iNumber);
    call->SetRemoteParty(aContact.iName);
    call->SetContact(aContact.iId);
    iClient->AddEvent(*call, iStatus);
    SetActive();
}

void CCallLog::ContinueReadingL(TBool aHasMore)
{
    if (aHasMore)
        SetActive();
    else
        iObserver.AllCallsReadL();
}

// A leave from here reaches the application framework, which shows it as an error note.
void CCallLog::RunL()
{
    User::LeaveIfError(iStatus.Int());
    if (iIsReading) {
        iObserver.CallReadL(iView->Event());
        ContinueReadingL(iView->NextL(iStatus));
    } else {
        iObserver.CallAddedL();
    }
}

void CCallLog::DoCancel()
{
    if (iIsReading)
        iView->Cancel();
    else
        iClient->Cancel();
}
