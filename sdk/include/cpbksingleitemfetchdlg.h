// The dialog in which the user picks a contact, and then one of its details.
#pragma once
#include <cpbkcontactengine.h>

class CPbkSingleItemFetchDlg : public CBase
{
public:
    class TParams
    {
    public:
        IMPORT_C TParams();
        // Deletes iContactItem.
        IMPORT_C operator TCleanupItem();

        CContactViewBase* iContactView;
        const CPbkFieldIdArray* iFieldIdArray;
        CPbkContactItem* iContactItem;
        TPbkContactItemField* iContactItemField;
        TInt iCbaId;
        TInt iSpare1;
    };

    IMPORT_C static CPbkSingleItemFetchDlg* NewL(TParams& aParams, CPbkContactEngine& aEngine);
    // Zero if the user cancels.
    IMPORT_C TInt ExecuteLD();
    __SDK_NOT_DERIVABLE;
};
