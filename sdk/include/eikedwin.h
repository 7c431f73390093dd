// The plain text editor.
#pragma once
#include <coecntrl.h>

class CEikEdwin : public CCoeControl
{
public:
    IMPORT_C CEikEdwin();
    IMPORT_C void ConstructL(TInt aFlags = 0, TInt aWidthInCharacters = 0, TInt aMaxLength = 0, TInt aLines = 0);
    IMPORT_C void SetTextL(const TDesC* aText);
    __SDK_NOT_DERIVABLE;
    TInt iPrivate[44];
};
__SDK_SIZE(CEikEdwin, 228);
