// ECom: finds and loads plug-ins.
#pragma once
#include <e32base.h>

class REComSession
{
public:
    // Sets aKey, which the object's destructor must pass to DestroyedImplementation.
    IMPORT_C static TAny* CreateImplementationL(TUid aImplementation, TUid& aKey);
    IMPORT_C static TAny* CreateImplementationL(TUid aImplementation, TInt32 aKeyOffset);
    IMPORT_C static void DestroyedImplementation(TUid aKey);
    IMPORT_C static void FinalClose();
};
