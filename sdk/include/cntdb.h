// The contacts database.
#pragma once
#include <badesca.h>
#include <cntdbobs.h>

class CContactDatabase;
class CContactItem;
class CContactItemFieldDef;
class RReadStream;
class RWriteStream;

const TInt KUidVCardConvDefaultImpl = 0x102035f9;

class TContactTextDefItem
{
public:
    IMPORT_C TContactTextDefItem(TFieldType aType, const TDesC& aSeparator);

private:
    TInt iPrivate[5];
};

class CContactTextDef : public CArrayFixFlat<TContactTextDefItem>
{
public:
    IMPORT_C static CContactTextDef* NewLC();
};

class MIdleFindObserver
{
public:
    virtual void IdleFindCallback() = 0;
};

// What the callback of FindInTextDefLC is given. It appends the words of the text to the array.
struct SFindInTextDefWordParser
{
    const TDesC* iSearchString;
    CDesCArray* iWordArray;
};

class CIdleFinder : public CBase
{
public:
    IMPORT_C TBool IsComplete() const;
    IMPORT_C CContactIdArray* TakeContactIds();
    __SDK_NOT_DERIVABLE;
};

// Deleting it cancels its request.
class CContactOpenOperation : public CBase
{
public:
    IMPORT_C CContactDatabase* TakeDatabase();
    __SDK_NOT_DERIVABLE;
};

class CContactDatabase : public CBase
{
public:
    enum TThreadAccess { ESingleThread, EMultiThread };
    enum TOptions { EDefault = 0, EIncludeX = 0x1, EExcludeUid = 0x4, EImportSingleContact = 0x10, ENullTemplateId = 0x80 };
    enum TContactViewFilter { EUnfiltered = 0, EMailable = 0x1, ESmsable = 0x2, EPhonable = 0x10 };

    struct TSortPref
    {
        enum TOrder { EAsc, EDesc };
        TSortPref(TFieldType aType, TOrder aOrder = EAsc) : iOrder(aOrder), iFieldType(aType) {}
        TOrder iOrder;
        TFieldType iFieldType;
    };

    IMPORT_C static CContactDatabase* OpenL(TThreadAccess aAccess = ESingleThread);
    IMPORT_C static CContactDatabase* CreateL(TThreadAccess aAccess = ESingleThread);
    IMPORT_C static CContactDatabase* CreateL(const TDesC& aName, TThreadAccess aAccess = ESingleThread);
    IMPORT_C static CContactOpenOperation* Open(TRequestStatus& aStatus, TThreadAccess aAccess = ESingleThread);
    IMPORT_C static CContactOpenOperation* Open(const TDesC& aName, TRequestStatus& aStatus, TThreadAccess aAccess = ESingleThread);
    IMPORT_C static void DeleteDatabaseL(const TDesC& aName);
    IMPORT_C static CDesCArray* ListDatabasesL();

    IMPORT_C TInt CountL();
    // The database keeps the array that this returns.
    IMPORT_C const CContactIdArray* SortedItemsL();
    // The database takes the array.
    IMPORT_C void SortL(CArrayFix<TSortPref>* aOrder);
    IMPORT_C CContactIdArray* MatchPhoneNumberL(const TDesC& aNumber, TInt aDigitsFromRight);
    IMPORT_C CContactIdArray* FindLC(const TDesC& aText, const CContactItemFieldDef* aTypes);
    IMPORT_C CIdleFinder* FindAsyncL(const TDesC& aText, const CContactItemFieldDef* aTypes, MIdleFindObserver* aObserver);
    IMPORT_C CContactIdArray* FindInTextDefLC(const MDesCArray& aWords, CContactTextDef* aFields, const TCallBack& aWordParser);

    IMPORT_C CContactItem* ReadContactLC(TContactItemId aId);
    IMPORT_C void ReadContactTextDefL(TContactItemId aId, TDes& aText, CContactTextDef* aFields);
    IMPORT_C TContactItemId AddNewContactL(CContactItem& aContact);
    IMPORT_C CContactItem* OpenContactL(TContactItemId aId);
    // Leaves an item on the cleanup stack that closes the contact.
    IMPORT_C CContactItem* OpenContactLX(TContactItemId aId);
    IMPORT_C void CommitContactL(const CContactItem& aContact);
    IMPORT_C void CloseContactL(TContactItemId aId);
    IMPORT_C void DeleteContactL(TContactItemId aId);

    IMPORT_C void DatabaseBeginLC(TBool aIsInTransaction);
    IMPORT_C void DatabaseCommitLP(TBool aIsInTransaction);

    IMPORT_C CContactItem* CreateContactCardTemplateLC(const CContactItem* aModel, const TDesC& aLabel, TBool aInTransaction = EFalse);
    IMPORT_C CContactIdArray* GetCardTemplateIdListL() const;
    IMPORT_C CContactItem* CreateOwnCardLC();
    IMPORT_C TContactItemId OwnCardId() const;
    IMPORT_C void SetFieldAsSpeedDialL(CContactItem& aContact, TInt aFieldIndex, TInt aPosition);

    IMPORT_C CArrayPtr<CContactItem>* ImportContactsL(const TUid& aFormat, RReadStream& aStream, TBool& aSucceeded, TInt aOptions);
    IMPORT_C void ExportSelectedContactsL(const TUid& aFormat, const CContactIdArray& aIds, RWriteStream& aStream, TInt aOptions,
                                          TBool aExportPrivateFields = ETrue);
    __SDK_NOT_DERIVABLE;
};

class CContactChangeNotifier : public CBase
{
public:
    IMPORT_C static CContactChangeNotifier* NewL(CContactDatabase& aDatabase, MContactDbObserver* aObserver);
    __SDK_NOT_DERIVABLE;
};
