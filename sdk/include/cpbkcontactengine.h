// The S60 phonebook engine, with its iterator, finder and change notifier.
#pragma once
#include <cntview.h>
#include <cpbkcontactitem.h>

class RFs;

class MPbkContactDbObserver : public MContactDbObserver
{
protected:
    virtual void DatabaseEventHandledL(TContactDbObserverEvent) {}
    virtual ~MPbkContactDbObserver() {}
};

class CPbkContactChangeNotifier : public CBase
{
    __SDK_NOT_DERIVABLE;
};

class CPbkContactIter : public CBase
{
public:
    IMPORT_C TContactItemId FirstL();
    IMPORT_C TContactItemId NextL();
    IMPORT_C CPbkContactItem* CurrentL() const;
    // The caller owns this one.
    IMPORT_C CPbkContactItem* GetCurrentL() const;
    __SDK_NOT_DERIVABLE;
};

class CPbkIdleFinder : public CBase
{
public:
    IMPORT_C TBool IsComplete() const;
    IMPORT_C TInt Error() const;
    IMPORT_C CContactIdArray* TakeContactIds();
    __SDK_NOT_DERIVABLE;
};

class CPbkContactEngine : public CBase
{
public:
    IMPORT_C static CPbkContactEngine* NewL(RFs* aSession = NULL);
    IMPORT_C const CPbkFieldsInfo& FieldsInfo();
    IMPORT_C MPbkContactNameFormat& ContactNameFormat() const;
    IMPORT_C CContactViewBase& AllContactsView();
    IMPORT_C CPbkContactChangeNotifier* CreateContactChangeNotifierL(MPbkContactDbObserver* aObserver);

    IMPORT_C CPbkContactItem* CreateEmptyContactL();
    IMPORT_C TContactItemId AddNewContactL(CPbkContactItem& aContact, TBool aNotifyAtOnce = EFalse);
    IMPORT_C TContactItemId DuplicateContactL(TContactItemId aId, TBool aNotifyAtOnce = EFalse);
    IMPORT_C CPbkContactItem* ReadContactL(TContactItemId aId, const CPbkFieldIdArray* aFields = NULL);
    IMPORT_C CPbkContactItem* ReadContactLC(TContactItemId aId, const CPbkFieldIdArray* aFields = NULL);
    // Leaves the lock, and then the contact, on the cleanup stack.
    IMPORT_C CPbkContactItem* OpenContactLCX(TContactItemId aId);
    IMPORT_C void CommitContactL(CPbkContactItem& aContact, TBool aNotifyAtOnce = EFalse);
    IMPORT_C void DeleteContactL(TContactItemId aId, TBool aNotifyAtOnce = EFalse);
    IMPORT_C void DeleteContactsOnBackgroundL(const CContactIdArray& aIds);

    IMPORT_C CPbkContactIter* CreateContactIteratorLC(TBool aReadsMinimally = EFalse);
    IMPORT_C CContactIdArray* MatchPhoneNumberL(const TDesC& aNumber, TInt aDigitsFromRight);
    IMPORT_C CContactIdArray* FindLC(const TDesC& aText, const CPbkFieldIdArray* aFields = NULL);
    IMPORT_C CPbkIdleFinder* FindAsyncL(const TDesC& aText, const CPbkFieldIdArray* aFields = NULL, MIdleFindObserver* aObserver = NULL);

    IMPORT_C void SetFieldAsSpeedDialL(CPbkContactItem& aContact, TInt aFieldIndex, TInt aPosition);
    IMPORT_C TContactItemId GetSpeedDialFieldL(TInt aPosition, TDes& aNumber) const;
    IMPORT_C void RemoveSpeedDialFieldL(TContactItemId aId, TInt aPosition);
    IMPORT_C TBool IsSpeedDialAssigned(const CPbkContactItem& aContact, TInt aFieldIndex) const;
    __SDK_NOT_DERIVABLE;
};
