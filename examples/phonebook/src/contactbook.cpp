#include <cntfldst.h>
#include <cntitem.h>
#include "contactbook.h"

// Numbers match on their last digits, so that 020 7946 0001 is the same as +44 20 7946 0001.
const TInt KDigitsToMatch = 7;

// Adds the first field of this type, if the contact has one, with as much of it as fits.
static void AppendField(TDes& aText, const CContactItem& aContact, TFieldType aType)
{
    const CContactItemFieldSet& fields = aContact.CardFields();
    const TInt index = fields.Find(aType);
    if (index == KErrNotFound)
        return;
    const TPtrC value = fields[index].TextStorage()->Text();
    if (value.Length() > 0 && aText.Length() > 0 && aText.Length() < aText.MaxLength())
        aText.Append(' ');
    aText.Append(value.Left(Min(value.Length(), aText.MaxLength() - aText.Length())));
}

static CContactItemField& AddFieldL(CContactItem& aContact, TFieldType aType, TUid aVCardProperty, const TDesC& aText)
{
    CContactItemField* field = CContactItemField::NewLC(KStorageTypeText, aType);
    field->SetMapping(aVCardProperty);
    field->TextStorage()->SetTextL(aText);
    aContact.AddFieldL(*field);
    CleanupStack::Pop(field);
    return *field;
}

static TInt CompareNames(const TContactSummary& aLeft, const TContactSummary& aRight)
{
    return aLeft.iName.CompareC(aRight.iName);
}

CContactBook* CContactBook::NewL()
{
    CContactBook* self = new (ELeave) CContactBook;
    CleanupStack::PushL(self);
    TRAPD(error, self->iDatabase = CContactDatabase::OpenL());
    if (error == KErrNotFound)
        self->iDatabase = CContactDatabase::CreateL();
    else
        User::LeaveIfError(error);
    CleanupStack::Pop(self);
    return self;
}

CContactBook::~CContactBook()
{
    iContacts.Close();
    delete iDatabase;
}

void CContactBook::ReloadL()
{
    // The old list stays until the new one is whole, so that a leave never leaves it out of step with the screen.
    RArray<TContactSummary> contacts;
    CleanupClosePushL(contacts);
    const CContactIdArray& ids = *iDatabase->SortedItemsL();
    for (TInt index = 0; index < ids.Count(); index++) {
        TContactSummary summary;
        summary.iId = ids[index];
        CContactItem* contact = iDatabase->ReadContactLC(summary.iId);
        AppendField(summary.iName, *contact, KUidContactFieldGivenName);
        AppendField(summary.iName, *contact, KUidContactFieldFamilyName);
        if (summary.iName.Length() == 0)
            AppendField(summary.iName, *contact, KUidContactFieldCompanyName);
        AppendField(summary.iNumber, *contact, KUidContactFieldPhoneNumber);
        CleanupStack::PopAndDestroy(contact);
        contacts.InsertInOrderAllowRepeatsL(summary, CompareNames);
    }
    CleanupStack::Pop(&contacts);
    iContacts.Close();
    iContacts = contacts;
}

TInt CContactBook::IndexOf(TContactItemId aId) const
{
    for (TInt index = 0; index < Count(); index++)
        if (At(index).iId == aId)
            return index;
    return KErrNotFound;
}

TInt CContactBook::IndexOfNumberL(const TDesC& aNumber)
{
    if (aNumber.Length() == 0)
        return KErrNotFound;
    CContactIdArray* matches = iDatabase->MatchPhoneNumberL(aNumber, KDigitsToMatch);
    const TInt index = matches->Count() > 0 ? IndexOf((*matches)[0]) : KErrNotFound;
    delete matches;
    return index;
}

TContactItemId CContactBook::AddL(const TDesC& aFirstName, const TDesC& aLastName, const TDesC& aNumber)
{
    CContactCard* card = CContactCard::NewLC();
    AddFieldL(*card, KUidContactFieldGivenName, KUidContactFieldVCardMapUnusedN, aFirstName);
    AddFieldL(*card, KUidContactFieldFamilyName, KUidContactFieldVCardMapUnusedN, aLastName);
    AddFieldL(*card, KUidContactFieldPhoneNumber, KUidContactFieldVCardMapTEL, aNumber).AddFieldTypeL(KUidContactFieldVCardMapCELL);
    const TContactItemId id = iDatabase->AddNewContactL(*card);
    CleanupStack::PopAndDestroy(card);
    return id;
}

void CContactBook::DeleteL(TContactItemId aId)
{
    iDatabase->DeleteContactL(aId);
}
