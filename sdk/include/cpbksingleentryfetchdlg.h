// The dialog in which the user picks one contact.
#pragma once
#include <cpbkcontactengine.h>

class CPbkSingleEntryFetchDlg : public CBase
{
public:
    class TParams
    {
    public:
        IMPORT_C TParams();

        CPbkContactEngine* iPbkEngine;
        CContactViewBase* iContactView;
        class MPbkFetchKeyCallback* iFetchKeyCallback;
        class MPbkFetchDlgAccept* iFetchDlgAccept;
        TContactItemId iSelectedEntry;
        TInt iCbaId;
        TInt iSpare1;
    };

    IMPORT_C static CPbkSingleEntryFetchDlg* NewL(TParams& aParams);
    // Zero if the user cancels.
    IMPORT_C TInt ExecuteLD();
    __SDK_NOT_DERIVABLE;
};
