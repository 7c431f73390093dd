// Lists the paired Bluetooth devices. With the argument "cancel" it gives up first; with "unpair" it unpairs them.
#include <btmanclient.h>
#include <e32cons.h>

// Runs the scheduler until one request completes.
class CWaiter : public CActive
{
public:
    CWaiter() : CActive(EPriorityStandard) { CActiveScheduler::Add(this); }

    TInt Wait()
    {
        SetActive();
        CActiveScheduler::Start();
        return iStatus.Int();
    }

private:
    void RunL() override { CActiveScheduler::Stop(); }
    void DoCancel() override {}
};

static void PrintL(CConsoleBase& aConsole, const CBTDevice& aDevice)
{
    TBTDeviceName8 rawName;
    rawName.Copy(aDevice.DeviceName());
    const TBTDeviceName name = BTDeviceNameConverter::ToUnicodeL(rawName);
    TBuf<20> address;
    aDevice.BDAddr().GetReadable(address, KNullDesC, _L(":"), KNullDesC);
    aConsole.Printf(_L("%S\n  %S\n"), aDevice.IsValidFriendlyName() ? &aDevice.FriendlyName() : &name, &address);
}

static void ListL(CConsoleBase& aConsole, RBTRegistry& aRegistry, CWaiter& aWaiter, TBool aCancels)
{
    CBTRegistryResponse* response = CBTRegistryResponse::NewL(aRegistry);
    CleanupStack::PushL(response);
    response->Start(aWaiter.iStatus);
    if (aCancels)
        response->Cancel();
    const TInt error = aWaiter.Wait();
    const RBTDeviceArray& devices = response->Results();
    aConsole.Printf(_L("%d fetched, code %d\n"), devices.Count(), error);
    for (TInt index = 0; index < devices.Count(); index++)
        PrintL(aConsole, *devices[index]);
    CleanupStack::PopAndDestroy(response);
}

static void MainL()
{
    TBuf<16> command;
    User::CommandLine(command);
    CActiveScheduler* scheduler = new (ELeave) CActiveScheduler;
    CleanupStack::PushL(scheduler);
    CActiveScheduler::Install(scheduler);
    CConsoleBase* console = Console::NewL(_L("Paired devices"), TSize(KConsFullScreen, KConsFullScreen));
    CleanupStack::PushL(console);
    CWaiter* waiter = new (ELeave) CWaiter;
    CleanupStack::PushL(waiter);

    RBTRegServ server;
    User::LeaveIfError(server.Connect());
    CleanupClosePushL(server);
    RBTRegistry registry;
    User::LeaveIfError(registry.Open(server));
    CleanupClosePushL(registry);

    TBTRegistrySearch search;
    search.FindBonded();
    registry.CreateView(search, waiter->iStatus);
    if (waiter->Wait() == KErrNotFound)
        console->Printf(_L("No paired devices\n"));
    else
        ListL(*console, registry, *waiter, command == _L("cancel"));

    if (command == _L("unpair"))
    {
        registry.UnpairAllInView(waiter->iStatus);
        User::LeaveIfError(waiter->Wait());
    }
    CleanupStack::PopAndDestroy(5);
}

TInt E32Main()
{
    CTrapCleanup* cleanup = CTrapCleanup::New();
    TRAPD(error, MainL());
    delete cleanup;
    return error;
}
