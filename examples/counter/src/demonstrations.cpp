// A console client. Its command line names one way of talking to the server, and it prints what comes back.
#include <e32cons.h>
#include <e32property.h>
#include <e32test.h>
#include "client.h"
#include "numberstyle.h"

class TDemonstration
{
public:
    TDemonstration(CConsoleBase& aConsole) : iConsole(aConsole) {}
    void RunL(const TDesC& aName);

private:
    void Print(const TDesC& aLabel, TInt aValue) const { iConsole.Printf(_L("%S %d\n"), &aLabel, aValue); }
    void OpenL(RCounter& aCounter) const;
    void CountL(), NotifyL(), CancelL(), BlindL(), BusyL(), AutoCloseL(), ShareL(), ResetL(), NewerL(), WatchL();
    void DeadlockL(), MisuseL(), SubscribeL(), PlugInL(), SelfTestL();

    CConsoleBase& iConsole;
    RCounterSession iSession;
    RCounter iCounter;
    TPckgBuf<TInt> iValue;
    TRequestStatus iStatus;
};

void TDemonstration::OpenL(RCounter& aCounter) const
{
    User::LeaveIfError(aCounter.Open(iSession));
    CleanupClosePushL(aCounter);
}

void TDemonstration::CountL()
{
    RCounter other;
    OpenL(other);
    Print(_L("first"), iCounter.Add(5));
    Print(_L("second"), other.Add(7));
    TBuf<48> text;
    User::LeaveIfError(iCounter.Describe(_L("the first"), text));
    iConsole.Printf(_L("%S\n"), &text);
    TBuf<4> tooShort;
    Print(_L("too short"), iCounter.Describe(_L("the first"), tooShort));
    CleanupStack::PopAndDestroy(&other);
}

void TDemonstration::NotifyL()
{
    iCounter.NotifyChange(iValue, iStatus);
    Print(_L("pending"), iStatus == KRequestPending);
    iCounter.Add(1);
    User::WaitForRequest(iStatus);
    Print(_L("changed to"), iValue());
}

void TDemonstration::CancelL()
{
    iCounter.NotifyChange(iValue, iStatus);
    iCounter.CancelNotify();
    User::WaitForRequest(iStatus);
    Print(_L("completed with"), iStatus.Int());
}

void TDemonstration::BlindL()
{
    Print(_L("sent"), iCounter.AddWithoutWaiting(3));
    Print(_L("value"), iCounter.Add(0));
}

// Two requests that stay pending fill the session's slots. A synchronous one needs no slot.
void TDemonstration::BusyL()
{
    RCounter other;
    OpenL(other);
    TRequestStatus otherStatus;
    iCounter.NotifyChange(iValue, iStatus);
    other.NotifyChange(iValue, otherStatus);
    Print(_L("third"), iCounter.AddWithoutWaiting(1));
    Print(_L("synchronous"), iCounter.Add(1));
    User::WaitForRequest(iStatus);
    CleanupStack::PopAndDestroy(&other);
    User::WaitForRequest(otherStatus);
}

void TDemonstration::AutoCloseL()
{
    RCounterSession session;
    User::LeaveIfError(session.Connect());
    RCounter counter;
    User::LeaveIfError(counter.Adopt(session));
    Print(_L("the session's handle is now"), session.Handle());
    iConsole.Getch();
    counter.Close();
    iConsole.Getch();
}

void TDemonstration::ShareL()
{
    RSemaphore semaphore;
    User::LeaveIfError(semaphore.CreateGlobal(KNullDesC, 0));
    CleanupClosePushL(semaphore);
    RChunk chunk;
    User::LeaveIfError(iCounter.Share(semaphore, chunk));
    semaphore.Wait();
    Print(_L("the chunk holds"), *reinterpret_cast<TInt*>(chunk.Base()));
    chunk.Close();
    CleanupStack::PopAndDestroy(&semaphore);
}

void TDemonstration::ResetL()
{
    Print(_L("reset gave"), iCounter.Reset());
}

void TDemonstration::NewerL()
{
    RCounterSession session;
    Print(_L("connecting gave"), session.Connect(KServerMajorVersion + 1));
    session.Close();
}

void TDemonstration::WatchL()
{
    iCounter.NotifyChange(iValue, iStatus);
    User::WaitForRequest(iStatus);
    Print(_L("completed with"), iStatus.Int());
    Print(_L("adding gave"), iCounter.Add(1));
}

// Only this thread could change the counter, and it is the one that waits.
void TDemonstration::DeadlockL()
{
    iCounter.WaitForChange(iValue);
}

void TDemonstration::MisuseL()
{
    iCounter.NotifyChange(iValue, iStatus);
    iCounter.WaitForChange(iValue);
}

void TDemonstration::SubscribeL()
{
    RProperty latest;
    User::LeaveIfError(latest.Attach(KCounterUid, KLatestValue));
    latest.Subscribe(iStatus);
    User::WaitForRequest(iStatus);
    latest.Get(iValue());
    latest.Close();
    Print(_L("published"), iValue());
}

void TDemonstration::PlugInL()
{
    CNumberStyle* style = CNumberStyle::NewL(TUid::Uid(KRomanNumeralsUid));
    TBuf<16> text;
    style->Append(text, iCounter.Add(49));
    delete style;
    REComSession::FinalClose();
    iConsole.Printf(_L("%S\n"), &text);
}

void TDemonstration::SelfTestL()
{
    RTest test(_L("Counter"));
    test.Start(_L("A counter starts at 100"));
    test(iCounter.Add(0) == 100);
    test.End();
    test.Close();
}

void TDemonstration::RunL(const TDesC& aName)
{
    typedef TDemonstration Self;
    static const struct
    {
        const wchar_t* iName;
        void (Self::*iRunL)();
    } KDemonstrations[] = {
        { L"count", &Self::CountL },         { L"notify", &Self::NotifyL },     { L"cancel", &Self::CancelL },
        { L"blind", &Self::BlindL },         { L"busy", &Self::BusyL },         { L"auto-close", &Self::AutoCloseL },
        { L"share", &Self::ShareL },         { L"reset", &Self::ResetL },       { L"newer", &Self::NewerL },
        { L"watch", &Self::WatchL },         { L"deadlock", &Self::DeadlockL }, { L"misuse", &Self::MisuseL },
        { L"subscribe", &Self::SubscribeL }, { L"plug-in", &Self::PlugInL },    { L"self-test", &Self::SelfTestL },
    };
    TUint index = 0;
    while (aName != TPtrC(reinterpret_cast<const TUint16*>(KDemonstrations[index].iName)))
        if (++index == sizeof(KDemonstrations) / sizeof(*KDemonstrations))
            User::Leave(KErrArgument);
    User::LeaveIfError(iSession.Connect());
    CleanupClosePushL(iSession);
    OpenL(iCounter);
    (this->*KDemonstrations[index].iRunL)();
    CleanupStack::PopAndDestroy(2);
}

static void RunL()
{
    RBuf name;
    name.CreateL(User::CommandLineLength());
    name.CleanupClosePushL();
    User::CommandLine(name);
    CConsoleBase* console = Console::NewL(name, TSize(KConsFullScreen, KConsFullScreen));
    CleanupStack::PushL(console);
    TDemonstration(*console).RunL(name.Length() > 0 ? TPtrC(name) : _L("count"));
    CleanupStack::PopAndDestroy(2);
}

TInt E32Main()
{
    CTrapCleanup* cleanup = CTrapCleanup::New();
    if (!cleanup)
        return KErrNoMemory;
    TRAPD(error, RunL());
    delete cleanup;
    return error;
}
