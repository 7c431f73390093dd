// The fields of a contact.
#pragma once
#include <s32mem.h>
#include <cntdef.h>

class CContactDateField;
class CContactStoreField;
class CContactTextField;

class CContentType : public CBase
{
public:
    IMPORT_C TBool ContainsFieldType(TFieldType aType) const;
    IMPORT_C TBool IsEqualForSyncUpdate(const CContentType& aOther) const;
    __SDK_NOT_DERIVABLE;
};

class CContactItemFieldDef : public CArrayFixFlat<TUid>
{
public:
    CContactItemFieldDef() : CArrayFixFlat<TUid>(8) {}
};

class CContactItemField : public CBase
{
public:
    IMPORT_C static CContactItemField* NewLC(TStorageType aStorage, TFieldType aType);
    IMPORT_C void SetMapping(TUid aVCardProperty);
    IMPORT_C void AddFieldTypeL(TFieldType aType);
    IMPORT_C const CContentType& ContentType() const;
    IMPORT_C TInt Id() const;
    IMPORT_C TPtrC Label() const;
    IMPORT_C void SetLabelL(const TDesC& aLabel);
    IMPORT_C CContactTextField* TextStorage() const;
    IMPORT_C CContactStoreField* StoreStorage() const;
    IMPORT_C CContactDateField* DateTimeStorage() const;
    __SDK_NOT_DERIVABLE;
};

const TInt KContactFieldSetSearchAll = -1;

// Which fields a read brings back.
class CContactItemViewDef : public CBase
{
public:
    enum TUse { EIncludeFields, EMaskFields };
    enum TMode { EIncludeHiddenFields, EMaskHiddenFields };
    IMPORT_C static CContactItemViewDef* NewLC(TUse aUse, TMode aMode);
    IMPORT_C void AddL(TFieldType aType);
    __SDK_NOT_DERIVABLE;
};

class CContactItemFieldSet : public CBase
{
public:
    IMPORT_C static CContactItemFieldSet* NewL();
    IMPORT_C static CContactItemFieldSet* NewLC();
    TInt Count() const { return iFields->Count(); }
    CContactItemField& operator[](TInt aIndex) const { return *(*iFields)[aIndex]; }
    TInt Find(TFieldType aType) const { return FindNext(aType); }
    IMPORT_C TInt FindNext(TFieldType aType, TInt aStart = KContactFieldSetSearchAll) const;
    TInt Find(TFieldType aType, TUid aMapping) const { return FindNext(aType, aMapping); }
    IMPORT_C TInt FindNext(TFieldType aType, TUid aMapping, TInt aStart = KContactFieldSetSearchAll) const;
    // These two take ownership of the field.
    IMPORT_C CContactItemFieldSet& AddL(CContactItemField& aField);
    IMPORT_C void InsertL(TInt aIndex, CContactItemField& aField);
    IMPORT_C void Move(TInt aFrom, TInt aTo);
    IMPORT_C void Remove(TInt aIndex);
    void Reset() { iFields->ResetAndDestroy(); }
    IMPORT_C TStreamId StoreL(CStreamStore& aStore, RWriteStream& aTexts, CStreamStore& aBlobs);
    IMPORT_C void RestoreL(CStreamStore& aStore, TStreamId aId, CStreamStore* aBlobs, const CContactItemViewDef& aFields, RReadStream& aTexts);
    IMPORT_C void UpdateFieldL(const CContactItemField& aField, TInt aMatchCount);
    IMPORT_C void UpdateFieldSyncL(const CContactItemField& aField, TInt aMatchCount);

private:
    CContactItemFieldSet();
    CArrayPtr<CContactItemField>* iFields;
};
