// The form in which the user edits a contact.
#pragma once
#include <cpbkcontactengine.h>

class CPbkContactEditorDlg : public CBase
{
public:
    // A contact that is not new must be open.
    IMPORT_C static CPbkContactEditorDlg* NewL(CPbkContactEngine& aEngine, CPbkContactItem& aContact, TBool aIsNew,
                                               TInt aFocusIndex = -1, TBool aIsEdited = EFalse);
    // KNullContactId if the contact is not in the database afterwards.
    IMPORT_C TContactItemId ExecuteLD();
    __SDK_NOT_DERIVABLE;
};
