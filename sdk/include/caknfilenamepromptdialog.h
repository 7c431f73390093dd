// The dialog that asks for the name of a file.
#pragma once
#include <e32std.h>

class MAknFileSelectionObserver;

class CAknFileNamePromptDialog
{
public:
    IMPORT_C static TBool RunDlgLD(TDes& aFileName, const TDesC& aPath, const TDesC& aTitle, MAknFileSelectionObserver* aObserver = NULL);
};
