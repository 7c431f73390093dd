// The dialog in which the user marks several contacts.
#pragma once
#include <cpbkcontactengine.h>

class MPbkFetchDlgSelection
{
public:
    virtual TBool ContactSelectionAcceptedL(TContactItemId aId, TInt aMarkedAlready) const = 0;
};

class CPbkMultipleEntryFetchDlg : public CBase
{
public:
    class TParams
    {
    public:
        IMPORT_C TParams();
        // Deletes iMarkedEntries.
        IMPORT_C operator TCleanupItem();

        CContactViewBase* iContactView;
        CContactIdArray* iMarkedEntries;
        TInt iCbaId;
        MPbkFetchDlgSelection* iFetchSelection;
    };

    IMPORT_C static CPbkMultipleEntryFetchDlg* NewL(TParams& aParams, CPbkContactEngine& aEngine);
    // Zero if the user cancels.
    IMPORT_C TInt ExecuteLD();
    __SDK_NOT_DERIVABLE;
};
