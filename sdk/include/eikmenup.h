// A menu.
#pragma once
#include <coecntrl.h>

class CEikMenuPane : public CCoeControl
{
public:
    IMPORT_C void SetItemDimmed(TInt aCommand, TBool aDimmed);
    __SDK_NOT_DERIVABLE;
};
