// Notes that the system shows, over any application.
#pragma once
#include <e32base.h>

enum TAknGlobalNoteType { EAknGlobalInformationNote = 1, EAknGlobalWarningNote, EAknGlobalConfirmationNote, EAknGlobalErrorNote };

class CAknGlobalNote : public CBase
{
public:
    IMPORT_C static CAknGlobalNote* NewLC();
    IMPORT_C TInt ShowNoteL(TAknGlobalNoteType aType, const TDesC& aText);
    __SDK_NOT_DERIVABLE;
};
