// Gives a case a console and an active scheduler. The program's exit reason is the code that the case leaves with.
#include "support.h"

static void MainL()
{
    TBuf<32> name;
    User::CommandLine(name);
    CActiveScheduler::Install(PushedL(new (ELeave) CActiveScheduler));
    RunCaseL(name, *PushedL(Console::NewL(name, TSize(KConsFullScreen, KConsFullScreen))));
    CleanupStack::PopAndDestroy(2);
}

TInt E32Main()
{
    CTrapCleanup* cleanup = CTrapCleanup::New();
    if (!cleanup)
        return KErrNoMemory;
    TRAPD(error, MainL());
    delete cleanup;
    return error;
}
