// What the phone knows of one Bluetooth device.
#pragma once
#include <bttypes.h>
#include <e32base.h>

typedef TBuf<256> TBTDeviceName;
typedef TBuf8<248> TBTDeviceName8;

class BTDeviceNameConverter
{
public:
    IMPORT_C static TBTDeviceName ToUnicodeL(const TBTDeviceName8& aName);
};

class CBTDevice : public CBase
{
public:
    IMPORT_C const TBTDevAddr& BDAddr() const;
    IMPORT_C const TDesC8& DeviceName() const;
    IMPORT_C const TDesC& FriendlyName() const;
    IMPORT_C TBool IsValidFriendlyName() const;
    IMPORT_C TBool IsPaired() const;
    __SDK_NOT_DERIVABLE;
};

typedef RPointerArray<CBTDevice> RBTDeviceArray;
