// contactwatch.exe: prints each change that anyone makes to the contacts or the log, until a key is pressed.
// With the argument "lock", it keeps contact 1 open meanwhile.
#include <logcli.h>
#include <logview.h>
#include "support.h"

class TWatcher : public MContactDbObserver, public MLogViewChangeObserver
{
public:
    TWatcher(CConsoleBase& aOut) : iOut(aOut) {}

private:
    void HandleDatabaseEventL(TContactDbObserverEvent aEvent) { iOut.Printf(_L("database event %d for %d\n"), aEvent.iType, aEvent.iContactId); }
    void HandleLogViewChangeEventAddedL(TLogId aId, TInt aIndex, TInt, TInt) { iOut.Printf(_L("logged %d at %d\n"), aId, aIndex); }
    void HandleLogViewChangeEventChangedL(TLogId aId, TInt aIndex, TInt, TInt) { iOut.Printf(_L("changed %d at %d\n"), aId, aIndex); }
    void HandleLogViewChangeEventDeletedL(TLogId aId, TInt aIndex, TInt, TInt) { iOut.Printf(_L("deleted %d at %d\n"), aId, aIndex); }
    CConsoleBase& iOut;
};

void RunCaseL(const TDesC& aName, CConsoleBase& aOut)
{
    TWatcher watcher(aOut);
    CWaiter* waiter = CWaiter::NewLC();
    CContactDatabase* database = PushedL(CContactDatabase::OpenL());
    PushedL(CContactChangeNotifier::NewL(*database, &watcher));
    CViewHolder::NewLocalLC(aOut, *database)->iPrintsEvents = ETrue;
    if (aName == _L("lock"))
        delete database->OpenContactL(1);

    RFs files;
    User::LeaveIfError(files.Connect());
    CleanupClosePushL(files);
    CLogViewEvent* events = PushedL(CLogViewEvent::NewL(*PushedL(CLogClient::NewL(files)), watcher));
    if (events->SetFilterL(*PushedL(CLogFilter::NewL()), waiter->iStatus))
        waiter->WaitL();

    aOut.Read(waiter->iStatus);
    waiter->WaitL();
    CleanupStack::PopAndDestroy(8);
}
