// The base class of dialogs.
#pragma once
#include <coecntrl.h>

class CEikDialog : public CCoeControl
{
    virtual void Slot44();

public:
    // A dialog deletes itself when it closes, and also if one of these leaves.
    virtual TInt ExecuteLD(TInt aResourceId);
    virtual void PrepareLC(TInt aResourceId);
    virtual TInt RunLD();
    IMPORT_C CCoeControl* ControlOrNull(TInt aLineId) const;
    __SDK_NOT_DERIVABLE;
    TInt iPrivate[26];
};
__SDK_SIZE(CEikDialog, 156);
