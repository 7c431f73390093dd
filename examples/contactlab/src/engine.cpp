// The phonebook engine and business cards.
#include <bcardeng.h>
#include <s32mem.h>
#include "cases.h"

static void SayTitleL(CConsoleBase& aOut, const CPbkContactItem& aContact)
{
    HBufC* title = aContact.GetContactTitleL();
    SAY("title: %S", title);
    delete title;
}

void EngineItemsL(CConsoleBase& aOut)
{
    CPbkContactEngine* engine = PushedL(CPbkContactEngine::NewL());
    const CPbkFieldsInfo& kinds = engine->FieldsInfo();
    TInt numberKinds = 0;
    for (TInt index = 0; index < kinds.Count(); index++)
        numberKinds += kinds[index]->IsPhoneNumberField() ? 1 : 0;
    SAY("kinds of number: %d", numberKinds);

    CPbkContactItem* contact = PushedL(engine->CreateEmptyContactL());
    SayTitleL(aOut, *contact);
    contact->FindField(EPbkFieldIdCompanyName)->TextStorage()->SetTextL(_L("Engines"));
    SayTitleL(aOut, *contact);
    contact->FindField(EPbkFieldIdFirstName)->TextStorage()->SetTextL(_L("Charles"));
    contact->FindField(EPbkFieldIdLastName)->TextStorage()->SetTextL(_L("Babbage"));
    SayTitleL(aOut, *contact);
    CPbkFieldInfo& mobile = *kinds.Find(EPbkFieldIdPhoneNumberMobile);
    contact->AddOrReturnUnusedFieldL(mobile)->TextStorage()->SetTextL(_L("+44 7700 900001"));
    contact->AddOrReturnUnusedFieldL(mobile)->TextStorage()->SetTextL(_L("+44 7700 900002"));
    SAY("a second last name: %d", contact->AddOrReturnUnusedFieldL(*kinds.Find(EPbkFieldIdLastName)) != NULL);
    contact->AddFieldL(*kinds.Find(EPbkFieldIdDate)).DateTimeStorage()->SetTime(TTime(TInt64(62168256) * 1000 * 1000 * 1000));
    const TContactItemId id = engine->AddNewContactL(*contact);

    contact = engine->OpenContactLCX(id);
    for (TInt index = 0; index < contact->CardFields().Count(); index++) {
        const TPbkContactItemField& field = contact->CardFields()[index];
        TBuf<32> text;
        field.GetTextL(text);
        SAY("%S = %S", &field.FieldInfo().FieldName(), &text);
    }
    TInt byText = 0, byNumber = 0;
    contact->FindNextFieldWithText(_L("GINE"), byText);
    contact->FindNextFieldWithPhoneNumber(_L("07700900002"), 7, byNumber);
    SAY("by text %d, by number %d", byText, byNumber);
    engine->SetFieldAsSpeedDialL(*contact, byNumber, 3);
    engine->SetFieldAsSpeedDialL(*contact, byNumber - 1, 4);
    TBuf<32> number;
    const TContactItemId owner = engine->GetSpeedDialFieldL(3, number);
    SAY("speed dial: %d %S, assigned %d %d", owner, &number, engine->IsSpeedDialAssigned(*contact, byNumber), engine->IsSpeedDialAssigned(*contact, 0));
    engine->CommitContactL(*contact);
    engine->RemoveSpeedDialFieldL(id, 4);
    engine->DuplicateContactL(id);
    CleanupStack::PopAndDestroy(3);

    CContactCard* card = CContactCard::NewLC();
    AddFieldLP(card->CardFields(), TextFieldLC(KUidContactFieldFamilyName, KUidContactFieldVCardMapUnusedN, _L("Wrapped")));
    contact = CPbkContactItem::NewL(card, kinds, engine->ContactNameFormat());
    CleanupStack::Pop(card);
    SayTitleL(aOut, *PushedL(contact));
    CleanupStack::PopAndDestroy(2);
}

void EngineSearchL(CConsoleBase& aOut)
{
    CPbkContactEngine* engine = PushedL(CPbkContactEngine::NewL());
    CPbkContactIter* iterator = engine->CreateContactIteratorLC();
    iterator->FirstL();
    SayTitleL(aOut, *iterator->CurrentL());
    TInt count = 1;
    for (; iterator->NextL() != KNullContactId; count++)
        delete iterator->GetCurrentL();
    SAY("iterated over %d", count);

    ListIds(aOut, _L("by number"), *PushedL(engine->MatchPhoneNumberL(_L("020 7946 0001"), 7)));
    CPbkFieldIdArray* fields = PushedL(new (ELeave) CPbkFieldIdArray);
    fields->AppendL(EPbkFieldIdEmailAddress);
    ListIds(aOut, _L("by e-mail"), *engine->FindLC(_L("ada"), fields));
    SAY("fields read: %d", engine->ReadContactLC(1, fields)->CardFields().Count());

    TCallCounter counter;
    CPbkIdleFinder* finder = PushedL(engine->FindAsyncL(_L("hopper"), NULL, &counter));
    SAY("complete at once: %d", finder->IsComplete());
    CWaiter::NewLC()->Settle();
    SAY("complete: %d after %d calls", finder->IsComplete(), counter.iCalls);
    ListIds(aOut, _L("found later"), *PushedL(finder->TakeContactIds()));
    const TPbkContactItemField& first = PushedL(engine->ReadContactL(2))->CardFields()[0];
    SAY("error %d, first field %d of type %d", finder->Error(), first.FieldInfo().FieldId(), first.StorageType());
    CleanupStack::PopAndDestroy(10);
}

class TEngineObserver : public MPbkContactDbObserver
{
public:
    TEngineObserver(CConsoleBase& aOut, TInt aNumber) : iOut(aOut), iNumber(aNumber) {}

private:
    void HandleDatabaseEventL(TContactDbObserverEvent aEvent) { iOut.Printf(_L("%d hears %d of %d\n"), iNumber, aEvent.iType, aEvent.iContactId); }
    void DatabaseEventHandledL(TContactDbObserverEvent) { iOut.Printf(_L("%d is told that it was handled\n"), iNumber); }
    CConsoleBase& iOut;
    TInt iNumber;
};

void EngineChangesL(CConsoleBase& aOut)
{
    CPbkContactEngine* engine = PushedL(CPbkContactEngine::NewL());
    CWaiter* waiter = CWaiter::NewLC();
    TEngineObserver first(aOut, 1), second(aOut, 2);
    PushedL(engine->CreateContactChangeNotifierL(&first));
    PushedL(engine->CreateContactChangeNotifierL(&second));
    engine->DeleteContactL(1, ETrue);
    CleanupStack::PopAndDestroy();
    SAY("and later, from the database:");
    waiter->Settle();
    CleanupStack::PopAndDestroy();

    CContactIdArray* ids = CContactIdArray::NewLC();
    ids->AddL(2);
    ids->AddL(3);
    engine->DeleteContactsOnBackgroundL(*ids);
    waiter->Settle();
    SAY("%d left in the view", engine->AllContactsView().CountL());
    CleanupStack::PopAndDestroy(3);
}

void BusinessCardsL(CConsoleBase& aOut)
{
    CPbkContactEngine* engine = PushedL(CPbkContactEngine::NewL());
    CBCardEngine* cards = PushedL(CBCardEngine::NewL(engine));
    TBuf8<512> bytes;
    RDesWriteStream sink(bytes);
    cards->ExportBusinessCardL(sink, *engine->ReadContactLC(1));
    sink.CommitL();
    RDesReadStream source(bytes);
    CPbkContactItem* copy = PushedL(engine->CreateEmptyContactL());
    cards->ImportBusinessCardL(*copy, source);
    engine->AddNewContactL(*copy);

    const TPtrC8 message = _L8("Business Card\nBabbage Charles\nEngines\n\ntel (GSM) +447700900001\ncharles@example.org\n");
    RDesReadStream compact(message);
    CPbkContactItem* contact = PushedL(engine->CreateEmptyContactL());
    SAY("compact card read: %d", cards->ImportCompactBusinessCardL(*contact, compact));
    engine->AddNewContactL(*contact);
    CleanupStack::PopAndDestroy(5);
}
