// What the cases share: printing, waiting in the active scheduler, and making fields.
#pragma once
#include <cntdb.h>
#include <cntfield.h>
#include <cntfldst.h>
#include <cntitem.h>
#include <cntview.h>
#include <e32cons.h>

#define SAY(format, ...) aOut.Printf(_L(format "\n"), ##__VA_ARGS__)

// Each program has one. The command line names a case.
void RunCaseL(const TDesC& aName, CConsoleBase& aOut);

template <class T> T* PushedL(T* aObject)
{
    CleanupStack::PushL(aObject);
    return aObject;
}

// Pass iStatus to a request, then call Wait. Other active objects run meanwhile.
class CWaiter : public CActive
{
public:
    static CWaiter* NewLC();
    // The code that the request completed with.
    TInt Wait();
    void WaitL() { User::LeaveIfError(Wait()); }
    // Returns when nothing else is ready to run.
    void Settle();

private:
    CWaiter() : CActive(EPriorityIdle - 1) {}
    void RunL() { iLoop.AsyncStop(); }
    void DoCancel() {}
    CActiveSchedulerWait iLoop;
};

// Observes a view under a name, prints its events if asked to, and closes it when deleted.
class CViewHolder : public CBase, public MContactViewObserver
{
public:
    static CViewHolder* NewLC(CConsoleBase& aOut, const TDesC& aName);
    // Of all contacts, by family name and then given name.
    static CViewHolder* NewLocalLC(CConsoleBase& aOut, const CContactDatabase& aDatabase);
    ~CViewHolder();
    void ListL() const;

    CContactViewBase* iView;
    TBool iPrintsEvents;

private:
    CViewHolder(CConsoleBase& aOut, const TDesC& aName) : iOut(aOut), iName(aName) {}
    void HandleContactViewEvent(const CContactViewBase& aView, const TContactViewEvent& aEvent);
    CConsoleBase& iOut;
    TBuf<24> iName;
};

class TCallCounter : public MIdleFindObserver
{
public:
    TCallCounter() : iCalls(0) {}
    void IdleFindCallback() { iCalls++; }
    TInt iCalls;
};

CContactItemField* TextFieldLC(TFieldType aType, TUid aMapping, const TDesC& aText);
CContactItemField* MobileFieldLC(const TDesC& aNumber);
// Adds the field that is on top of the cleanup stack, and pops it.
void AddFieldLP(CContactItemFieldSet& aFields, CContactItemField* aField);
TContactItemId AddPersonL(CContactDatabase& aDatabase, const TDesC& aFamilyName);
void ListIds(CConsoleBase& aOut, const TDesC& aTitle, const CContactIdArray& aIds);
