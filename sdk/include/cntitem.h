// A contact.
#pragma once
#include <cntfield.h>

class CContactItem : public CBase
{
public:
    virtual TUid Type() const;
    IMPORT_C TContactItemId Id() const;
    IMPORT_C CContactItemFieldSet& CardFields() const;
    IMPORT_C void AddFieldL(CContactItemField& aField);
    __SDK_NOT_DERIVABLE;
};

class CContactCard : public CContactItem
{
public:
    IMPORT_C static CContactCard* NewLC();
    IMPORT_C static CContactCard* NewLC(const CContactItem* aTemplate);
};
