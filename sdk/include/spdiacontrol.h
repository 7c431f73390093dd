// The dialog in which the user gives a number a speed dial key.
#pragma once
#include <cpbkcontactengine.h>

class CSpdiaControl : public CBase
{
public:
    IMPORT_C static CSpdiaControl* NewL(CPbkContactEngine& aEngine);
    // Zero if the user cancels.
    IMPORT_C TInt ExecuteLD(TContactItemId aId, TInt aFieldIndex);
    __SDK_NOT_DERIVABLE;
};
