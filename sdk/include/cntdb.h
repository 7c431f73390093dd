// The contacts database.
#pragma once
#include <cntdef.h>

class CContactItem;

class CContactDatabase : public CBase
{
public:
    enum TThreadAccess { ESingleThread, EMultiThread };
    IMPORT_C static CContactDatabase* OpenL(TThreadAccess aAccess = ESingleThread);
    IMPORT_C static CContactDatabase* CreateL(TThreadAccess aAccess = ESingleThread);
    IMPORT_C TInt CountL();
    // The database keeps the array that this returns.
    IMPORT_C const CContactIdArray* SortedItemsL();
    IMPORT_C CContactIdArray* MatchPhoneNumberL(const TDesC& aNumber, TInt aDigitsFromRight);
    IMPORT_C CContactItem* ReadContactLC(TContactItemId aId);
    IMPORT_C TContactItemId AddNewContactL(CContactItem& aContact);
    IMPORT_C void DeleteContactL(TContactItemId aId);
    __SDK_NOT_DERIVABLE;
};
