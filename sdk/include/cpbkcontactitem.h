// A contact as the S60 phonebook sees it, its fields, and the kinds of field that there are.
#pragma once
#include <cntitem.h>

class CPbkFieldsInfo;
class MPbkContactNameFormat;

typedef TInt TPbkFieldId;
enum {
    EPbkFieldIdLastName = 0x01,
    EPbkFieldIdFirstName = 0x02,
    EPbkFieldIdPhoneNumberGeneral = 0x03,
    EPbkFieldIdPhoneNumberMobile = 0x06,
    EPbkFieldIdEmailAddress = 0x09,
    EPbkFieldIdCompanyName = 0x0d,
    EPbkFieldIdDate = 0x10
};

class CPbkFieldIdArray : public CArrayFixFlat<TPbkFieldId>
{
public:
    CPbkFieldIdArray() : CArrayFixFlat<TPbkFieldId>(8) {}
};

class CPbkFieldInfo : public CBase
{
public:
    IMPORT_C TPbkFieldId FieldId() const;
    IMPORT_C const TDesC& FieldName() const;
    IMPORT_C TBool IsPhoneNumberField() const;
    __SDK_NOT_DERIVABLE;
};

class CPbkFieldsInfo : public CBase
{
public:
    IMPORT_C TInt Count() const;
    IMPORT_C CPbkFieldInfo* operator[](TInt aIndex) const;
    IMPORT_C CPbkFieldInfo* Find(TPbkFieldId aId) const;
    __SDK_NOT_DERIVABLE;
};

class TPbkContactItemField
{
public:
    IMPORT_C CPbkFieldInfo& FieldInfo() const;
    IMPORT_C TStorageType StorageType() const;
    IMPORT_C TPtrC Label() const;
    IMPORT_C TPtrC Text() const;
    IMPORT_C void GetTextL(TDes& aText) const;
    IMPORT_C TTime Time() const;
    IMPORT_C CContactTextField* TextStorage() const;
    IMPORT_C CContactDateField* DateTimeStorage() const;

private:
    TPbkContactItemField();
    TInt iPrivate[3];
};

class CPbkFieldArray : public CArrayFixFlat<TPbkContactItemField>
{
};

class CPbkContactItem : public CBase
{
public:
    // Takes the item unless it leaves.
    IMPORT_C static CPbkContactItem* NewL(CContactItem* aItem, const CPbkFieldsInfo& aFieldsInfo, MPbkContactNameFormat& aNameFormat);
    IMPORT_C TContactItemId Id() const;
    IMPORT_C HBufC* GetContactTitleL() const;
    IMPORT_C CPbkFieldArray& CardFields() const;
    IMPORT_C TPbkContactItemField& AddFieldL(CPbkFieldInfo& aKind);
    IMPORT_C TPbkContactItemField* AddOrReturnUnusedFieldL(CPbkFieldInfo& aKind);
    IMPORT_C TPbkContactItemField* FindField(TPbkFieldId aId) const;
    IMPORT_C TInt FindFieldIndex(const TPbkContactItemField& aField) const;
    IMPORT_C TPbkContactItemField* FindNextFieldWithText(const TDesC& aText, TInt& aIndex) const;
    IMPORT_C TPbkContactItemField* FindNextFieldWithPhoneNumber(const TDesC& aNumber, TInt aDigits, TInt& aIndex) const;
    __SDK_NOT_DERIVABLE;
};
