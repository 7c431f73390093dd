// Settings that outlast a program.
#pragma once
#include <e32base.h>

class CRepository : public CBase
{
public:
    IMPORT_C static CRepository* NewLC(TUid aRepository);
    IMPORT_C TInt Get(TUint32 aKey, TInt& aValue);
    IMPORT_C TInt Get(TUint32 aKey, TDes16& aValue);
    IMPORT_C TInt Set(TUint32 aKey, TInt aValue);
    IMPORT_C TInt Set(TUint32 aKey, const TDesC16& aValue);
    __SDK_NOT_DERIVABLE;
};
