// A control that shows a text.
#pragma once
#include <coecntrl.h>

class CEikLabel : public CCoeControl
{
public:
    IMPORT_C CEikLabel();
    IMPORT_C void SetTextL(const TDesC& aText);
    IMPORT_C void SetFont(const CFont* aFont);
    __SDK_NOT_DERIVABLE;
    TInt iPrivate[20];
};
__SDK_SIZE(CEikLabel, 132);
