// Opening databases, and editing, sorting, searching, importing and exporting their contacts.
#include <s32mem.h>
#include "cases.h"

void OpenLaterL(CConsoleBase& aOut)
{
    CWaiter* waiter = CWaiter::NewLC();
    CContactOpenOperation* operation = CContactDatabase::Open(waiter->iStatus);
    SAY("pending: %d", waiter->iStatus == KRequestPending);
    const TInt opened = waiter->Wait();
    CContactDatabase* database = opened == KErrNone ? operation->TakeDatabase() : NULL;
    delete operation;
    User::LeaveIfError(opened);
    SAY("opened with %d contacts", PushedL(database)->CountL());

    operation = CContactDatabase::Open(_L("c:missing.cdb"), waiter->iStatus);
    SAY("missing: %d", waiter->Wait());
    delete operation;

    delete CContactDatabase::Open(waiter->iStatus);
    SAY("cancelled: %d", waiter->Wait());
    CleanupStack::PopAndDestroy(2);
}

void NamedDatabaseL(CConsoleBase& aOut)
{
    _LIT(KName, "e:work.cdb");
    AddPersonL(*PushedL(CContactDatabase::CreateL(KName)), _L("Colleague"));
    const TPtrC second = (*PushedL(CContactDatabase::ListDatabasesL()))[1];
    SAY("listed: %S", &second);
    TRAPD(error, CContactDatabase::CreateL(KName));
    SAY("created twice: %d", error);
    TRAP(error, CContactDatabase::DeleteDatabaseL(KName));
    SAY("deleted while open: %d", error);
    CleanupStack::PopAndDestroy(2);
    CContactDatabase::DeleteDatabaseL(KName);
}

// Gives contact 1 a new number on speed dial 2. It leaves with KErrInUse if another program has that contact open.
void EditL(CConsoleBase&)
{
    CContactDatabase* database = PushedL(CContactDatabase::OpenL());
    CContactItem* contact = PushedL(database->OpenContactLX(1));
    AddFieldLP(contact->CardFields(), MobileFieldLC(_L("07700900999")));
    database->CommitContactL(*contact);
    CleanupStack::PopAndDestroy(2);

    contact = PushedL(database->OpenContactLX(1));
    database->SetFieldAsSpeedDialL(*contact, contact->CardFields().Count() - 1, 2);
    CleanupStack::PopAndDestroy(3);
}

static void AddTwoL(CContactDatabase& aDatabase, const TDesC& aSecondName, TInt aOutcome)
{
    aDatabase.DatabaseBeginLC(EFalse);
    AddPersonL(aDatabase, _L("One"));
    AddPersonL(aDatabase, aSecondName);
    User::LeaveIfError(aOutcome);
    aDatabase.DatabaseCommitLP(EFalse);
}

void TransactionL(CConsoleBase& aOut)
{
    CContactDatabase* database = PushedL(CContactDatabase::OpenL());
    TRAPD(error, AddTwoL(*database, _L("Lost"), KErrAbort));
    SAY("left with %d, and %d remain", error, database->CountL());
    AddTwoL(*database, _L("Two"), KErrNone);
    CleanupStack::PopAndDestroy();
}

void TemplatesL(CConsoleBase& aOut)
{
    CContactDatabase* database = PushedL(CContactDatabase::OpenL());
    CContactCard* model = CContactCard::NewLC();
    AddFieldLP(model->CardFields(), TextFieldLC(KUidContactFieldCompanyName, KUidContactFieldVCardMapORG, _L("Dropped")));
    AddFieldLP(model->CardFields(), MobileFieldLC(KNullDesC));
    CContactCard* card = CContactCard::NewLC(database->CreateContactCardTemplateLC(model, _L("Supplier")));
    card->CardFields()[0].TextStorage()->SetTextL(_L("Cogs Ltd"));
    SAY("read with %d fields", database->ReadContactLC(database->AddNewContactL(*card))->CardFields().Count());
    ListIds(aOut, _L("templates"), *PushedL(database->GetCardTemplateIdListL()));

    const CContactItem* own = database->CreateOwnCardLC();
    SAY("own card: %d %d", own->Type() == KUidContactOwnCard, own->Id() == database->OwnCardId());
    CleanupStack::PopAndDestroy(7);
}

static TInt SplitAtSpacesL(TAny* aParser)
{
    const SFindInTextDefWordParser& parser = *static_cast<SFindInTextDefWordParser*>(aParser);
    TPtrC rest(*parser.iSearchString);
    for (TInt space; (space = rest.Locate(' ')) != KErrNotFound; rest.Set(rest.Mid(space + 1)))
        parser.iWordArray->AppendL(rest.Left(space));
    parser.iWordArray->AppendL(rest);
    return KErrNone;
}

void SortAndFindL(CConsoleBase& aOut)
{
    typedef CContactDatabase::TSortPref TSortPref;
    CContactDatabase* database = PushedL(CContactDatabase::OpenL());
    CArrayFix<TSortPref>* order = PushedL(new (ELeave) CArrayFixFlat<TSortPref>(1));
    order->AppendL(TSortPref(KUidContactFieldFamilyName, TSortPref::EDesc));
    database->SortL(order);
    CleanupStack::Pop(order);
    const CContactIdArray& sorted = *database->SortedItemsL();
    ListIds(aOut, _L("descending"), sorted);
    AddPersonL(*database, _L("Meitner"));
    ListIds(aOut, _L("kept in order"), sorted);

    CContactTextDef* names = CContactTextDef::NewLC();
    names->AppendL(TContactTextDefItem(KUidContactFieldFamilyName, _L(", ")));
    names->AppendL(TContactTextDefItem(KUidContactFieldGivenName, KNullDesC));
    TBuf<32> text;
    database->ReadContactTextDefL(1, text, names);
    SAY("as text: %S", &text);
    CDesCArray* words = PushedL(new (ELeave) CDesCArrayFlat(2));
    words->AppendL(_L("mor"));
    words->AppendL(_L("a"));
    ListIds(aOut, _L("by words"), *database->FindInTextDefLC(*words, names, TCallBack(SplitAtSpacesL)));

    CContactItemFieldDef* types = PushedL(new (ELeave) CContactItemFieldDef);
    types->AppendL(KUidContactFieldGivenName);
    ListIds(aOut, _L("found"), *database->FindLC(_L("A"), types));
    TCallCounter counter;
    CIdleFinder* finder = PushedL(database->FindAsyncL(_L("ce"), NULL, &counter));
    CWaiter::NewLC()->Settle();
    SAY("complete: %d after %d call", finder->IsComplete(), counter.iCalls);
    ListIds(aOut, _L("found later"), *PushedL(finder->TakeContactIds()));
    CleanupStack::PopAndDestroy(9);
}

static TInt ImportOneL(CContactDatabase& aDatabase, RReadStream& aStream)
{
    TBool succeeded = EFalse;
    const TInt options = CContactDatabase::EImportSingleContact | CContactDatabase::ENullTemplateId;
    CArrayPtr<CContactItem>* imported = aDatabase.ImportContactsL(TUid::Uid(KUidVCardConvDefaultImpl), aStream, succeeded, options);
    const TInt id = succeeded ? (*imported)[0]->Id() : KNullContactId;
    imported->ResetAndDestroy();
    delete imported;
    return id;
}

// A card with its UID updates the contact that it came from. One without becomes a copy.
void VCardsL(CConsoleBase& aOut)
{
    CContactDatabase* database = PushedL(CContactDatabase::OpenL());
    CContactIdArray* ids = CContactIdArray::NewLC();
    ids->AddL(1);
    TBuf8<1024> cards;
    RDesWriteStream sink(cards);
    const TUid format = TUid::Uid(KUidVCardConvDefaultImpl);
    database->ExportSelectedContactsL(format, *ids, sink, CContactDatabase::EDefault);
    database->ExportSelectedContactsL(format, *ids, sink, CContactDatabase::EIncludeX | CContactDatabase::EExcludeUid);
    sink.CommitL();

    RDesReadStream source(cards);
    for (TInt turn = 0; turn < 3; turn++)
        SAY("imported %d", ImportOneL(*database, source));
    CleanupStack::PopAndDestroy(2);
}
