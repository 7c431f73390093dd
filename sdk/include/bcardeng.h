// Moves one phonebook contact to or from a business card.
#pragma once
#include <cpbkcontactengine.h>

class CBCardEngine : public CBase
{
public:
    IMPORT_C static CBCardEngine* NewL(CPbkContactEngine* aEngine);
    IMPORT_C void ImportBusinessCardL(CPbkContactItem& aContact, RReadStream& aStream);
    IMPORT_C TBool ImportCompactBusinessCardL(CPbkContactItem& aContact, RReadStream& aStream);
    IMPORT_C void ExportBusinessCardL(RWriteStream& aStream, CPbkContactItem& aContact);
    __SDK_NOT_DERIVABLE;
};
