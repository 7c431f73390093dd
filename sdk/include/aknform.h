// A dialog of fields that is viewed or edited.
#pragma once
#include <eikdialg.h>

class CAknForm : public CEikDialog
{
public:
    IMPORT_C CAknForm();
    IMPORT_C void ConstructL(TInt aMenuBar = 0);

private:
    TInt iPrivate[8];
};
__SDK_SIZE(CAknForm, 188);
