// The dialog in which the user picks one contact.
#pragma once
#include <cpbkcontactengine.h>
#include <w32std.h>

class MPbkFetchKeyCallback
{
public:
    enum TResult { EKeyWasNotConsumed, EKeyWasConsumed, EAccept, ECancel };
    virtual TResult PbkFetchKeyCallbackL(const TKeyEvent& aKey, TEventCode aType) = 0;
};

class MPbkFetchDlgAccept
{
public:
    // After KFetchNo the dialog stays open.
    enum TPbkFetchAccepted { KFetchYes, KFetchNo, KFetchCanceled };
    virtual TPbkFetchAccepted PbkFetchAcceptedL(TContactItemId aId, CContactIdArray* aMarked) = 0;
};

class CPbkSingleEntryFetchDlg : public CBase
{
public:
    class TParams
    {
    public:
        IMPORT_C TParams();

        CPbkContactEngine* iPbkEngine;
        CContactViewBase* iContactView;
        MPbkFetchKeyCallback* iFetchKeyCallback;
        MPbkFetchDlgAccept* iFetchDlgAccept;
        TContactItemId iSelectedEntry;
        TInt iCbaId;
        TInt iSpare1;
    };

    IMPORT_C static CPbkSingleEntryFetchDlg* NewL(TParams& aParams);
    // Sets the pointer to NULL when the dialog is deleted.
    IMPORT_C void ResetWhenDestroyed(CPbkSingleEntryFetchDlg** aPointer);
    // Zero if the user cancels.
    IMPORT_C TInt ExecuteLD();
    __SDK_NOT_DERIVABLE;
};
