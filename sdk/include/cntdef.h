// Contact ids, and the types of contact fields.
#pragma once
#include <e32base.h>

typedef TInt32 TContactItemId;
typedef TUid TFieldType;
typedef TUint TStorageType;

const TContactItemId KNullContactId = -1;
const TStorageType KStorageTypeText = 0;
const TStorageType KStorageTypeStore = 1;
const TStorageType KStorageTypeDateTime = 3;

const TUid KUidContactCard = { 0x10001309 };
const TUid KUidContactOwnCard = { 0x10004f95 };

const TUid KUidContactFieldCompanyName = { 0x1000130d };
const TUid KUidContactFieldPhoneNumber = { 0x1000130e };
const TUid KUidContactFieldGivenName = { 0x1000137c };
const TUid KUidContactFieldFamilyName = { 0x1000137d };
const TUid KUidContactFieldEMail = { 0x1000178e };
const TUid KUidContactFieldBirthday = { 0x10004034 };
const TUid KUidContactFieldPicture = { 0x10005dd1 };
const TUid KUidSpeedDialTwo = { 0x100067c9 };

const TUid KUidContactFieldVCardMapVOICE = { 0x100039dd };
const TUid KUidContactFieldVCardMapPREF = { 0x10003e70 };
const TUid KUidContactFieldVCardMapBDAY = { 0x1000401f };
const TUid KUidContactFieldVCardMapPHOTO = { 0x10004027 };
const TUid KUidContactFieldVCardMapCELL = { 0x10003e71 };
const TUid KUidContactFieldVCardMapEMAILINTERNET = { 0x10004020 };
const TUid KUidContactFieldVCardMapORG = { 0x10004026 };
const TUid KUidContactFieldVCardMapTEL = { 0x1000402a };
const TUid KUidContactFieldVCardMapUnusedN = { 0x1000402e };

class CContactIdArray : public CBase
{
public:
    IMPORT_C static CContactIdArray* NewLC();
    IMPORT_C void AddL(TContactItemId aId);
    TInt Count() const { return iIds->Count(); }
    const TContactItemId& operator[](TInt aIndex) const { return (*iIds)[aIndex]; }

private:
    CContactIdArray();
    CArrayFix<TContactItemId>* iIds;
};
