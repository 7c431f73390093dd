// The title in the status pane.
#pragma once
#include <coecntrl.h>

class CAknTitlePane : public CCoeControl
{
public:
    IMPORT_C void SetTextL(const TDesC& aText);
    IMPORT_C void SetTextToDefaultL();
    __SDK_NOT_DERIVABLE;
};
