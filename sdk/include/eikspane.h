// The status pane.
#pragma once
#include <coecntrl.h>

class CEikStatusPaneBase : public CBase
{
public:
    IMPORT_C CCoeControl* ControlL(TUid aPane) const;
    __SDK_NOT_DERIVABLE;
};

class CEikStatusPane : public CEikStatusPaneBase
{
};
