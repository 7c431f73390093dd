// The table that an ECom plug-in exports.
#pragma once
#include <e32std.h>

struct TImplementationProxy
{
    TUid iImplementationUid;
    TAny* iNewLFuncPtr;
};

#define IMPLEMENTATION_PROXY_ENTRY(uid, function) { { TInt32(uid) }, (TAny*)(function) }
