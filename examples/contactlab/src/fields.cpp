// Field sets and the storage of fields.
#include "cases.h"

static void ListFields(CConsoleBase& aOut, const TDesC& aTitle, const CContactItemFieldSet& aFields)
{
    aOut.Printf(_L("%S:"), &aTitle);
    for (TInt index = 0; index < aFields.Count(); index++) {
        const TPtrC text = aFields[index].TextStorage()->Text();
        aOut.Printf(_L(" [%S]"), &text);
    }
    SAY(".");
}

static CContactItemFieldSet* NameAndTwoNumbersLC()
{
    CContactItemFieldSet* fields = CContactItemFieldSet::NewLC();
    AddFieldLP(*fields, TextFieldLC(KUidContactFieldGivenName, KUidContactFieldVCardMapUnusedN, _L("Ada")));
    AddFieldLP(*fields, MobileFieldLC(_L("111")));
    AddFieldLP(*fields, MobileFieldLC(_L("222")));
    return fields;
}

void FieldSetL(CConsoleBase& aOut)
{
    CContactItemFieldSet& fields = *NameAndTwoNumbersLC();
    const TUid number = KUidContactFieldPhoneNumber;
    SAY("find: %d %d %d", fields.Find(number), fields.FindNext(number, 2), fields.FindNext(number, 3));
    SAY("find with mapping: %d %d", fields.Find(number, KUidContactFieldVCardMapTEL), fields.Find(number, KUidContactFieldVCardMapORG));

    fields.Remove(1);
    fields.InsertL(0, *TextFieldLC(KUidContactFieldCompanyName, KUidContactFieldVCardMapORG, _L("first")));
    CleanupStack::Pop();
    fields.InsertL(99, *MobileFieldLC(_L("last")));
    CleanupStack::Pop();
    ListFields(aOut, _L("inserted"), fields);
    SAY("ids: %d %d %d %d", fields[0].Id(), fields[1].Id(), fields[2].Id(), fields[3].Id());
    fields.Move(0, 2);
    ListFields(aOut, _L("moved"), fields);
    fields.Reset();
    ListFields(aOut, _L("reset"), fields);
    CleanupStack::PopAndDestroy();
    delete CContactItemFieldSet::NewL();
}

void FieldUpdatesL(CConsoleBase& aOut)
{
    CContactItemFieldSet& fields = *NameAndTwoNumbersLC();
    fields.UpdateFieldL(*MobileFieldLC(_L("second")), 2);
    fields.UpdateFieldL(*MobileFieldLC(_L("no third")), 3);
    ListFields(aOut, _L("updated"), fields);

    // These marks make the field's content differ for UpdateFieldL, but not for UpdateFieldSyncL.
    fields[1].AddFieldTypeL(KUidContactFieldVCardMapPREF);
    fields[1].AddFieldTypeL(KUidSpeedDialTwo);
    fields.UpdateFieldL(*MobileFieldLC(KNullDesC), 1);
    ListFields(aOut, _L("emptied"), fields);
    fields.UpdateFieldSyncL(*MobileFieldLC(_L("synced")), 1);
    ListFields(aOut, _L("synchronised"), fields);
    const CContentType& content = fields[1].ContentType();
    SAY("marks kept: %d %d", content.ContainsFieldType(KUidContactFieldVCardMapPREF), content.ContainsFieldType(KUidSpeedDialTwo));
    SAY("same for sync: %d %d", content.IsEqualForSyncUpdate(fields[2].ContentType()), content.IsEqualForSyncUpdate(fields[0].ContentType()));
    CleanupStack::PopAndDestroy(5);
}

void StorageL(CConsoleBase& aOut)
{
    const TTime birthday(TInt64(62168256) * 1000 * 1000 * 1000);
    CContactDatabase* database = PushedL(CContactDatabase::OpenL());
    CContactCard* card = CContactCard::NewLC();
    CContactItemFieldSet& fields = card->CardFields();
    AddFieldLP(fields, TextFieldLC(KUidContactFieldGivenName, KUidContactFieldVCardMapUnusedN, _L("Epoch")));
    AddFieldLP(fields, CContactItemField::NewLC(KStorageTypeDateTime, KUidContactFieldBirthday));
    AddFieldLP(fields, CContactItemField::NewLC(KStorageTypeStore, KUidContactFieldPicture));
    AddFieldLP(fields, MobileFieldLC(_L("1")));
    AddFieldLP(fields, MobileFieldLC(KNullDesC));
    fields[1].SetMapping(KUidContactFieldVCardMapBDAY);
    fields[1].DateTimeStorage()->SetTime(birthday);
    fields[2].SetMapping(KUidContactFieldVCardMapPHOTO);
    fields[2].StoreStorage()->SetThingL(_L8("JFIF"));
    fields[3].SetLabelL(_L("Boat"));

    const CContactItemFieldSet& read = database->ReadContactLC(database->AddNewContactL(*card))->CardFields();
    const TPtrC label = read[1].Label();
    SAY("%d fields; %S is the same: %d", read.Count(), &label, read[1].DateTimeStorage()->Time().Int64() == birthday.Int64());
    CleanupStack::PopAndDestroy(3);
}

void StoredFieldsL(CConsoleBase& aOut)
{
    CContactItemFieldSet& fields = *CContactItemFieldSet::NewLC();
    AddFieldLP(fields, TextFieldLC(KUidContactFieldGivenName, KUidContactFieldVCardMapUnusedN, _L("Ada")));
    AddFieldLP(fields, CContactItemField::NewLC(KStorageTypeDateTime, KUidContactFieldBirthday));
    AddFieldLP(fields, MobileFieldLC(_L("123")));
    fields[1].DateTimeStorage()->SetTime(TTime(1815));
    CStreamStore& store = *CBufStore::NewLC(64);
    TBuf8<64> texts;
    RDesWriteStream out(texts);
    const TStreamId id = fields.StoreL(store, out, store);
    out.Close();

    CContactItemViewDef* noNames = CContactItemViewDef::NewLC(CContactItemViewDef::EMaskFields, CContactItemViewDef::EIncludeHiddenFields);
    noNames->AddL(KUidContactFieldGivenName);
    CContactItemFieldSet& copy = *CContactItemFieldSet::NewLC();
    RDesReadStream in(texts);
    copy.RestoreL(store, id, &store, *noNames, in);
    const TPtrC number = copy[copy.Find(KUidContactFieldPhoneNumber)].TextStorage()->Text();
    SAY("%d fields: %d and %S", copy.Count(), TInt(copy[0].DateTimeStorage()->Time().Int64()), &number);
    CleanupStack::PopAndDestroy(4);
}

void BadIndexL(CConsoleBase&)
{
    NameAndTwoNumbersLC()->Remove(3);
}

void BadMoveL(CConsoleBase&)
{
    NameAndTwoNumbersLC()->Move(0, 3);
}

void BadStorageL(CConsoleBase&)
{
    MobileFieldLC(_L("1"))->DateTimeStorage();
}
