// The address of a Bluetooth device.
#pragma once
#include <e32std.h>

class TBTDevAddr
{
public:
    IMPORT_C TBTDevAddr();
    IMPORT_C TInt SetReadable(const TDesC& aSource);
    IMPORT_C void GetReadable(TDes& aText) const;
    IMPORT_C void GetReadable(TDes& aText, const TDesC& aBefore, const TDesC& aBetween, const TDesC& aAfter) const;
    IMPORT_C TBool operator==(const TBTDevAddr& aOther) const;

private:
    TUint16 iStorage[4];
};
