// Exercises one mechanism of the emulator, which the command line names, and writes what happened to the console.
#include <e32debug.h>
#include "helper.h"

class CWitness : public CBase
{
public:
    static void PushL(const TTrail& aTrail, const TDesC& aName) { CleanupStack::PushL(new (ELeave) CWitness(aTrail, aName)); }

private:
    CWitness(const TTrail& aTrail, const TDesC& aName) : iWitness(aTrail, aName) {}
    TWitness iWitness;
};

static void InnerL(const TTrail& aTrail)
{
    TWitness witness(aTrail, _L("~inner"));
    CWitness::PushL(aTrail, _L("cleanup"));
    User::Leave(KErrNotFound);
}

static void OuterL(const TTrail& aTrail)
{
    TWitness witness(aTrail, _L("~outer"));
    InnerL(aTrail);
    aTrail.Add(_L("unreachable"));
}

static void LeaveL(const TTrail& aTrail)
{
    TRAPD(error, OuterL(aTrail));
    aTrail.Add(_L("trapped"), error);
}

static TInt CompareL(const TTrail* const& aTrail, const TTrail* const&)
{
    InnerL(*aTrail);
    return 0;
}

// The system library calls the comparison, so its leave crosses guest, host and guest frames in turn.
static void SortL(const TTrail& aTrail)
{
    TWitness witness(aTrail, _L("~sorter"));
    RArray<const TTrail*> array;
    CleanupClosePushL(array);
    array.AppendL(&aTrail);
    array.AppendL(&aTrail);
    array.Sort(CompareL);
    aTrail.Add(_L("unreachable"));
}

static void LeaveThroughHostL(const TTrail& aTrail)
{
    TRAPD(error, SortL(aTrail));
    aTrail.Add(_L("trapped"), error);
}

static void TrapThenLeaveL(const TTrail& aTrail)
{
    CWitness::PushL(aTrail, _L("kept-till-last"));
    LeaveL(aTrail);
    User::Leave(KErrGeneral);
}

static void NestedL(const TTrail& aTrail)
{
    TRAPD(error, TrapThenLeaveL(aTrail));
    aTrail.Add(_L("trapped"), error);
}

struct TFault { TInt iCode; };
struct TPadding { TInt iUnused; };
struct TDiskFault : TPadding, TFault {};

static void ThrowAndRethrow(const TTrail& aTrail)
{
    try {
        TWitness witness(aTrail, _L("~thrower"));
        TDiskFault fault;
        fault.iUnused = 0;
        fault.iCode = 7;
        throw fault;
    } catch (TInt) {
        aTrail.Add(_L("unreachable"));
    } catch (TFault& fault) {
        aTrail.Add(_L("base"), fault.iCode++);
        throw;
    }
}

static void ThrowL(const TTrail& aTrail)
{
    try {
        ThrowAndRethrow(aTrail);
    } catch (const TDiskFault& fault) {
        aTrail.Add(_L("derived"), fault.iCode);
    }
    TDiskFault local;
    local.iCode = 9;
    try {
        throw &local;
    } catch (TFault* fault) {
        aTrail.Add(_L("pointer"), fault->iCode);
    }
    try {
        throw 10;
    } catch (...) {
        aTrail.Add(_L("anything"));
    }
}

class CLeavingTimer : public CTimer
{
public:
    CLeavingTimer(const TTrail& aTrail) : CTimer(EPriorityStandard), iTrail(aTrail) {}
    using CTimer::ConstructL;

private:
    void RunL() { OuterL(iTrail); }

    TInt RunError(TInt aError)
    {
        iTrail.Add(_L("RunError"), aError);
        CActiveScheduler::Stop();
        return KErrNone;
    }

    const TTrail& iTrail;
};

static void TimerL(const TTrail& aTrail)
{
    CActiveScheduler* scheduler = new (ELeave) CActiveScheduler;
    CleanupStack::PushL(scheduler);
    CActiveScheduler::Install(scheduler);
    CLeavingTimer* timer = new (ELeave) CLeavingTimer(aTrail);
    CleanupStack::PushL(timer);
    timer->ConstructL();
    CActiveScheduler::Add(timer);
    const TInt KOneMinute = 60 * 1000 * 1000;
    timer->After(KOneMinute);
    aTrail.Add(_L("waiting"));
    CActiveScheduler::Start();
    CleanupStack::PopAndDestroy(2);
}

static TInt Worker(TAny* aNumber)
{
    return *static_cast<TInt*>(aNumber) * 2;
}

static void ThreadL(const TTrail& aTrail)
{
    TInt number = 21;
    RThread thread;
    User::LeaveIfError(thread.Create(_L("worker"), Worker, KDefaultStackSize, NULL, &number));
    TRequestStatus ended;
    thread.Logon(ended);
    thread.Resume();
    User::WaitForRequest(ended);
    thread.Close();
    aTrail.Add(_L("worker"), ended.Int());
}

class CLoudGreeter : public CGreeter
{
    void Greet(const TTrail& aTrail) const { aTrail.Add(_L("own-greeting")); }
};

static void Meet(const CGreeter& aGreeter, const TTrail& aTrail)
{
    aGreeter.Greet(aTrail);
    aGreeter.Finish(aTrail);
}

static void LibraryL(const TTrail& aTrail)
{
    aTrail.Add(_L("linked"), NextTicket());
    RLibrary library;
    User::LeaveIfError(library.Load(_L("mechanisms_helper.dll")));
    aTrail.Add(_L("looked-up"), library.Lookup(1)());
    library.Close();
    CGreeter* greeter = new (ELeave) CLoudGreeter;
    Meet(*greeter, aTrail);
    delete greeter;
    TRAPD(error, LeaveFromLibraryL(aTrail));
    aTrail.Add(_L("trapped"), error);
}

static void BadPointerL(const TTrail&)
{
    *static_cast<volatile TInt*>(NULL) = 1;
}

static void OverflowL(const TTrail&)
{
    TBuf<4> text;
    text.Copy(_L("too long"));
}

static void LoopL(const TTrail&)
{
    for (volatile TBool isRunning = ETrue; isRunning;) {
    }
}

static void UntrappedL(const TTrail&)
{
    RDebug::Print(_L("leaving with %d"), KErrAbort);
    User::Leave(KErrAbort);
}

static const struct
{
    const wchar_t* iName;
    void (*iRunL)(const TTrail&);
} KCases[] = {
    { L"leave", LeaveL },        { L"host-leave", LeaveThroughHostL }, { L"nested", NestedL },
    { L"throw", ThrowL },        { L"timer", TimerL },                 { L"thread", ThreadL },
    { L"library", LibraryL },    { L"bad-pointer", BadPointerL },      { L"overflow", OverflowL },
    { L"loop", LoopL },          { L"unhandled", UntrappedL },
};

static void RunL()
{
    RBuf name;
    name.CreateL(User::CommandLineLength());
    name.CleanupClosePushL();
    User::CommandLine(name);
    TUint index = 0;
    while (name != TPtrC(reinterpret_cast<const TUint16*>(KCases[index].iName)))
        if (++index == sizeof(KCases) / sizeof(*KCases))
            User::Leave(KErrArgument);
    CConsoleBase* console = Console::NewL(name, TSize(KConsFullScreen, KConsFullScreen));
    CleanupStack::PushL(console);
    KCases[index].iRunL(TTrail(*console));
    console->Write(_L("done\n"));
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
