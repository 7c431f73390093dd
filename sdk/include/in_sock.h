// Internet addresses.
#pragma once
#include <e32std.h>

#define INET_ADDR(a, b, c, d) TUint32(TUint32(a) << 24 | (b) << 16 | (c) << 8 | (d))

class TInetAddr
{
public:
    IMPORT_C TInetAddr(TUint32 aAddress, TUint aPort);

private:
    TInt iPrivate[10];
};
__SDK_SIZE(TInetAddr, 40);
