// The value of a contact field.
#pragma once
#include <e32base.h>

class CContactTextField : public CBase
{
public:
    IMPORT_C void SetTextL(const TDesC& aText);
    IMPORT_C TPtrC Text() const;
    __SDK_NOT_DERIVABLE;
};
