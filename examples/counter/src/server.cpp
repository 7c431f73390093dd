// A server of counters. Each counter is a sub-session.
#include <centralrepository.h>
#include <e32property.h>
#include "protocol.h"

const TInt KRanges[] = { EOpenCounter, EReset, EFunctionCount };
const TUint8 KElementOfRange[] = { CPolicyServer::EAlwaysPass, 0, CPolicyServer::ENotSupported };
const CPolicyServer::TPolicyElement KElements[] = {
    { _INIT_SECURITY_POLICY_C1(ECapabilityWriteDeviceData), CPolicyServer::EFailClient }
};
const CPolicyServer::TPolicy KPolicy = { CPolicyServer::EAlwaysPass, 3, KRanges, KElementOfRange, KElements };

class CCounter : public CObject
{
public:
    CCounter(TInt aValue) : iValue(aValue) {}
    ~CCounter() { CancelNotify(); }
    void ServiceL(const RMessage2& aMessage);

private:
    void Set(TInt aValue);
    void CancelNotify();
    void DescribeL(const RMessage2& aMessage) const;
    void ShareL(const RMessage2& aMessage) const;

    TInt iValue;
    RMessagePtr2 iWatcher;
};

void CCounter::ServiceL(const RMessage2& aMessage)
{
    switch (aMessage.Function()) {
    case EAdd:
        Set(iValue + aMessage.Int0());
        return aMessage.Complete(iValue);
    case EReset:
        Set(0);
        return aMessage.Complete(KErrNone);
    case EDescribe:
        return DescribeL(aMessage);
    case EShare:
        return ShareL(aMessage);
    case ENotifyChange:
        if (!iWatcher.IsNull())
            return aMessage.Panic(KServerName, EAlreadyNotifying);
        iWatcher = aMessage;
        return;
    case ECancelNotify:
        CancelNotify();
        return aMessage.Complete(KErrNone);
    }
}

void CCounter::Set(TInt aValue)
{
    iValue = aValue;
    RProperty::Set(KCounterUid, KLatestValue, aValue);
    if (!iWatcher.IsNull())
        iWatcher.Complete(iWatcher.Write(0, TPckgBuf<TInt>(aValue)));
}

void CCounter::CancelNotify()
{
    if (!iWatcher.IsNull())
        iWatcher.Complete(KErrCancel);
}

void CCounter::DescribeL(const RMessage2& aMessage) const
{
    TBuf<32> label;
    aMessage.ReadL(0, label);
    TBuf<48> text;
    text.Format(_L("%S is %d"), &label, iValue);
    aMessage.WriteL(1, text);
    aMessage.Complete(KErrNone);
}

void CCounter::ShareL(const RMessage2& aMessage) const
{
    RSemaphore semaphore;
    User::LeaveIfError(semaphore.Open(aMessage, 0));
    semaphore.Signal();
    semaphore.Close();
    RChunk chunk;
    User::LeaveIfError(chunk.CreateGlobal(KNullDesC, sizeof(iValue), sizeof(iValue)));
    *reinterpret_cast<TInt*>(chunk.Base()) = iValue;
    aMessage.Complete(chunk);
    chunk.Close();
}

class CCounterSession : public CSession2
{
public:
    CCounterSession(CObjectCon& aAllCounters) : iAllCounters(aAllCounters) {}
    ~CCounterSession() { delete iCounters; }

private:
    void CreateL() { iCounters = CObjectIx::NewL(); }
    void ServiceL(const RMessage2& aMessage);
    void OpenCounterL(const RMessage2& aMessage);

    CObjectCon& iAllCounters;
    CObjectIx* iCounters;
};

void CCounterSession::ServiceL(const RMessage2& aMessage)
{
    if (aMessage.Function() == EOpenCounter)
        return OpenCounterL(aMessage);
    CCounter* counter = static_cast<CCounter*>(iCounters->At(aMessage.Int3()));
    if (!counter)
        return aMessage.Panic(KServerName, EBadHandle);
    if (aMessage.Function() != ECloseCounter)
        return counter->ServiceL(aMessage);
    iCounters->Remove(aMessage.Int3());
    aMessage.Complete(KErrNone);
}

void CCounterSession::OpenCounterL(const RMessage2& aMessage)
{
    TInt start;
    CRepository* settings = CRepository::NewLC(KCounterUid);
    User::LeaveIfError(settings->Get(KStartValue, start));
    CleanupStack::PopAndDestroy(settings);

    CCounter* counter = new (ELeave) CCounter(start);
    CleanupClosePushL(*counter);
    iAllCounters.AddL(counter);
    const TInt handle = iCounters->AddL(counter);
    CleanupStack::Pop(counter);
    const TInt error = aMessage.Write(3, TPckgBuf<TInt>(handle));
    if (error != KErrNone)
        iCounters->Remove(handle);
    aMessage.Complete(error);
}

class CCounterServer : public CPolicyServer
{
public:
    CCounterServer() : CPolicyServer(EPriorityStandard, KPolicy) {}
    ~CCounterServer() { delete iContainers; }

    void ConstructL()
    {
        iContainers = CObjectConIx::NewL();
        iAllCounters = iContainers->CreateL();
        const TInt error = RProperty::Define(KLatestValue, RProperty::EInt, TSecurityPolicy::EAlwaysPass, TSecurityPolicy::EAlwaysPass);
        if (error != KErrAlreadyExists)
            User::LeaveIfError(error);
        StartL(KServerName);
    }

private:
    CSession2* NewSessionL(const TVersion& aWanted, const RMessage2&) const
    {
        if (!User::QueryVersionSupported(TVersion(KServerMajorVersion, 0, 0), aWanted))
            User::Leave(KErrNotSupported);
        return new (ELeave) CCounterSession(*iAllCounters);
    }

    CObjectConIx* iContainers;
    CObjectCon* iAllCounters;
};

static void ServeL()
{
    CActiveScheduler* scheduler = new (ELeave) CActiveScheduler;
    CleanupStack::PushL(scheduler);
    CActiveScheduler::Install(scheduler);
    CCounterServer* server = new (ELeave) CCounterServer;
    CleanupStack::PushL(server);
    server->ConstructL();
    RProcess::Rendezvous(KErrNone);
    CActiveScheduler::Start();
    CleanupStack::PopAndDestroy(2);
}

TInt E32Main()
{
    CTrapCleanup* cleanup = CTrapCleanup::New();
    if (!cleanup)
        return KErrNoMemory;
    TRAPD(error, ServeL());
    delete cleanup;
    return error;
}
