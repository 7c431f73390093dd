// Constructs a DLL's static objects when a process attaches it, and destroys them when it detaches.
#include <e32std.h>
#include "statics.h"

enum TEntryReason { EProcessAttach = 2, EProcessDetach = 3 };

extern "C" TInt RunLibrary(TInt aReason)
{
    if (aReason == EProcessAttach)
        ConstructStatics();
    if (aReason == EProcessDetach)
        DestroyStatics();
    return KErrNone;
}
