// The debug log.
#pragma once
#include <e32std.h>

class RDebug
{
public:
    IMPORT_C static TInt Print(TRefByValue<const TDesC> aFormat, ...);
    IMPORT_C static void Printf(const char* aFormat, ...);
};
