// The resources of the phonebook's dialogs, which an application opens before it shows one.
#pragma once
#include <coemain.h>

class RPbkViewResourceFile
{
public:
    IMPORT_C RPbkViewResourceFile(CCoeEnv& aEnv);
    IMPORT_C void OpenL();
    IMPORT_C void Close();

private:
    TInt iPrivate[3];
};
