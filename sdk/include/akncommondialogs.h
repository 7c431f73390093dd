// The dialogs that ask for a file. A resource id of zero gives the usual dialog.
#pragma once
#include <e32std.h>

class MAknFileSelectionObserver;

class AknCommonDialogs
{
public:
    IMPORT_C static TBool RunSelectDlgLD(TDes& aFileName, TInt aMemoryResource, MAknFileSelectionObserver* aObserver = NULL);
};
