// Starts the application framework.
#pragma once
#include <e32std.h>

class CApaApplication;

class TApaApplicationFactory
{
public:
    typedef CApaApplication* (*TFunction)();
    IMPORT_C TApaApplicationFactory(TFunction aFunction);

private:
    TInt iPrivate[4];
};

class EikStart
{
public:
    IMPORT_C static TInt RunApplication(TApaApplicationFactory aFactory);
};
