#include "support.h"

CWaiter* CWaiter::NewLC()
{
    CWaiter* waiter = PushedL(new (ELeave) CWaiter);
    CActiveScheduler::Add(waiter);
    return waiter;
}

TInt CWaiter::Wait()
{
    SetActive();
    iLoop.Start();
    return iStatus.Int();
}

void CWaiter::Settle()
{
    iStatus = KRequestPending;
    TRequestStatus* status = &iStatus;
    User::RequestComplete(status, KErrNone);
    Wait();
}

CViewHolder* CViewHolder::NewLC(CConsoleBase& aOut, const TDesC& aName)
{
    return PushedL(new (ELeave) CViewHolder(aOut, aName));
}

CViewHolder* CViewHolder::NewLocalLC(CConsoleBase& aOut, const CContactDatabase& aDatabase)
{
    CViewHolder* holder = NewLC(aOut, _L("all"));
    RContactViewSortOrder order;
    CleanupClosePushL(order);
    order.AppendL(KUidContactFieldFamilyName);
    order.AppendL(KUidContactFieldGivenName);
    holder->iView = CContactLocalView::NewL(*holder, aDatabase, order, EUnSortedAtEnd);
    CleanupStack::PopAndDestroy();
    return holder;
}

CViewHolder::~CViewHolder()
{
    if (iView)
        iView->Close(*this);
}

void CViewHolder::ListL() const
{
    iOut.Printf(_L("%S:"), &iName);
    for (TInt index = 0; index < iView->CountL(); index++) {
        const TPtrC name = iView->ContactAtL(index).Field(0);
        iOut.Printf(_L(" %S"), &name);
    }
    iOut.Printf(_L(".\n"));
}

void CViewHolder::HandleContactViewEvent(const CContactViewBase&, const TContactViewEvent& aEvent)
{
    if (!iPrintsEvents)
        return;
    if (aEvent.iEventType == TContactViewEvent::EItemAdded)
        iOut.Printf(_L("%S added at %d\n"), &iName, aEvent.iInt);
    else if (aEvent.iEventType == TContactViewEvent::EItemRemoved)
        iOut.Printf(_L("%S removed at %d\n"), &iName, aEvent.iInt);
    else
        iOut.Printf(_L("%S event %d\n"), &iName, aEvent.iEventType);
}

CContactItemField* TextFieldLC(TFieldType aType, TUid aMapping, const TDesC& aText)
{
    CContactItemField* field = CContactItemField::NewLC(KStorageTypeText, aType);
    field->SetMapping(aMapping);
    field->TextStorage()->SetTextL(aText);
    return field;
}

CContactItemField* MobileFieldLC(const TDesC& aNumber)
{
    CContactItemField* field = TextFieldLC(KUidContactFieldPhoneNumber, KUidContactFieldVCardMapTEL, aNumber);
    field->AddFieldTypeL(KUidContactFieldVCardMapCELL);
    return field;
}

void AddFieldLP(CContactItemFieldSet& aFields, CContactItemField* aField)
{
    aFields.AddL(*aField);
    CleanupStack::Pop(aField);
}

TContactItemId AddPersonL(CContactDatabase& aDatabase, const TDesC& aFamilyName)
{
    CContactCard* card = CContactCard::NewLC();
    AddFieldLP(card->CardFields(), TextFieldLC(KUidContactFieldFamilyName, KUidContactFieldVCardMapUnusedN, aFamilyName));
    const TContactItemId id = aDatabase.AddNewContactL(*card);
    CleanupStack::PopAndDestroy(card);
    return id;
}

void ListIds(CConsoleBase& aOut, const TDesC& aTitle, const CContactIdArray& aIds)
{
    aOut.Printf(_L("%S:"), &aTitle);
    for (TInt index = 0; index < aIds.Count(); index++)
        aOut.Printf(_L(" %d"), aIds[index]);
    SAY(".");
}
