// The value of a contact field.
#pragma once
#include <e32base.h>

class CContactStoreField : public CBase
{
public:
    IMPORT_C void SetThingL(const TDesC8& aBytes);
    __SDK_NOT_DERIVABLE;
};

class CContactDateField : public CBase
{
public:
    IMPORT_C void SetTime(TTime aTime);
    IMPORT_C TTime Time() const;
    __SDK_NOT_DERIVABLE;
};

class CContactTextField : public CBase
{
public:
    IMPORT_C void SetTextL(const TDesC& aText);
    IMPORT_C TPtrC Text() const;
    __SDK_NOT_DERIVABLE;
};
