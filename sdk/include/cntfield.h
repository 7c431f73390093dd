// The fields of a contact.
#pragma once
#include <cntdef.h>

class CContactTextField;

class CContactItemField : public CBase
{
public:
    IMPORT_C static CContactItemField* NewLC(TStorageType aStorage, TFieldType aType);
    IMPORT_C void SetMapping(TUid aVCardProperty);
    IMPORT_C void AddFieldTypeL(TFieldType aType);
    IMPORT_C CContactTextField* TextStorage() const;
    __SDK_NOT_DERIVABLE;
};

const TInt KContactFieldSetSearchAll = -1;

class CContactItemFieldSet : public CBase
{
public:
    TInt Count() const { return iFields->Count(); }
    CContactItemField& operator[](TInt aIndex) const { return *(*iFields)[aIndex]; }
    TInt Find(TFieldType aType) const { return FindNext(aType); }
    IMPORT_C TInt FindNext(TFieldType aType, TInt aStart = KContactFieldSetSearchAll) const;

private:
    CContactItemFieldSet();
    CArrayFix<CContactItemField*>* iFields;
};
