// Publish and subscribe.
#pragma once
#include <e32std.h>

class RProperty : public RHandleBase
{
public:
    enum TType { EInt, EByteArray };
    // The category is the secure id of the process that calls this.
    IMPORT_C static TInt Define(TUint aKey, TInt aType, const TSecurityPolicy& aRead, const TSecurityPolicy& aWrite, TInt aSize = 0);
    IMPORT_C static TInt Get(TUid aCategory, TUint aKey, TInt& aValue);
    IMPORT_C static TInt Set(TUid aCategory, TUint aKey, TInt aValue);
    IMPORT_C TInt Attach(TUid aCategory, TUint aKey, TOwnerType aOwner = EOwnerProcess);
    IMPORT_C void Subscribe(TRequestStatus& aStatus);
    IMPORT_C TInt Get(TInt& aValue);
    IMPORT_C void Cancel();
};
