// A view class of the program's own, which leans on what CContactViewBase gives to derived classes.
#include "cases.h"

class CGuestList : public CContactViewBase
{
public:
    CGuestList(const CContactDatabase& aDatabase) : CContactViewBase(aDatabase) {}
    using CContactViewBase::ConstructL;
    void InviteL(TContactItemId aId, const TDesC& aFamilyName, const TDesC& aGivenName);
    void BecomeReadyL(MContactViewObserver& aObserver);
    void CompareL(CConsoleBase& aOut, const MDesCArray& aWords);

private:
    ~CGuestList();
    TContactItemId AtL(TInt aIndex) const { return iGuests[aIndex]->Id(); }
    const CViewContact& ContactAtL(TInt aIndex) const { return *iGuests[aIndex]; }
    TInt CountL() const { return iGuests.Count(); }
    TInt FindL(TContactItemId aId) const;
    HBufC* AllFieldsLC(TInt aIndex, const TDesC& aSeparator) const { return FieldsWithSeparatorLC(iGuests, aIndex, aSeparator); }
    TContactViewPreferences ContactViewPreferences() { return EContactsOnly; }
    const RContactViewSortOrder& SortOrderL() const { return iOrder; }
    RPointerArray<CViewContact> iGuests;
    RContactViewSortOrder iOrder;
};

CGuestList::~CGuestList()
{
    iGuests.ResetAndDestroy();
    iOrder.Close();
}

TInt CGuestList::FindL(TContactItemId aId) const
{
    TInt index = CountL() - 1;
    while (index >= 0 && AtL(index) != aId)
        index--;
    return index;
}

void CGuestList::InviteL(TContactItemId aId, const TDesC& aFamilyName, const TDesC& aGivenName)
{
    CViewContact* guest = CViewContact::NewLC(aId);
    guest->AddFieldL(aFamilyName);
    guest->AddFieldL(aGivenName);
    TAny* insertion[] = { &iGuests, guest };
    User::LeaveIfError(TInt(CContactViewBase_Reserved_1(ECContactViewBaseVirtualFunction3, insertion)));
    CleanupStack::Pop();
    const TContactViewEvent added = { TContactViewEvent::EItemAdded, FindL(aId), aId };
    if (iState == EReady)
        NotifyObservers(added);
}

void CGuestList::BecomeReadyL(MContactViewObserver& aObserver)
{
    iState = EReady;
    const TContactViewEvent ready = { TContactViewEvent::EReady, 0, 0 };
    User::LeaveIfError(NotifyObserverAsync(aObserver, ready));
}

void CGuestList::CompareL(CConsoleBase& aOut, const MDesCArray& aWords)
{
    const CViewContact &first = ContactAtL(0), &second = ContactAtL(1);
    SAY("sorts before: %d %d", CompareFieldsL(first, second) < 0, CompareFieldsL(second, first) < 0);
    SAY("same contact: %d %d", IdsMatch(first, first), IdsMatch(first, second));
    SAY("matches: %d %d", MatchesCriteriaL(first, aWords), MatchesCriteriaL(second, aWords));
    const TContactIdWithMapping one = { 1, 5 }, moved = { 1, 6 }, other = { 2, 5 };
    SAY("same id: %d %d", IdsEqual(one, moved), IdsEqual(one, other));
    SAY("same index: %d %d", IndexesEqual(one, moved), IndexesEqual(one, other));
}

void OwnViewL(CConsoleBase& aOut)
{
    CContactDatabase& database = *PushedL(CContactDatabase::OpenL());
    CWaiter* waiter = CWaiter::NewLC();
    CViewHolder* holder = CViewHolder::NewLC(aOut, _L("guests"));
    CGuestList* list = PushedL(new (ELeave) CGuestList(database));
    list->ConstructL();
    User::LeaveIfError(list->Open(*holder));
    CleanupStack::Pop();
    holder->iView = list;
    holder->iPrintsEvents = ETrue;

    list->InviteL(7, _L("Turing"), _L("Alan"));
    list->InviteL(8, _L("Babbage"), _L("Charles"));
    list->BecomeReadyL(*holder);
    SAY("not told yet");
    waiter->Settle();
    list->InviteL(9, _L("Hopper"), _L("Grace"));
    holder->ListL();
    SAY("fields: %S", holder->iView->AllFieldsLC(2, _L("/")));

    CDesCArray* words = PushedL(new (ELeave) CDesCArrayFlat(1));
    words->AppendL(_L("race"));
    list->CompareL(aOut, *words);

    CArrayFix<TInt>* indexes = PushedL(new (ELeave) CArrayFixFlat<TInt>(2));
    indexes->AppendL(2);
    indexes->AppendL(0);
    CContactIdArray* ids = CContactIdArray::NewLC();
    TAny* request[] = { indexes, ids };
    list->CContactViewBase_Reserved_1(CContactViewBase::ECContactViewBaseVirtualFunction1, request);
    ListIds(aOut, _L("last and first"), *ids);
    CleanupStack::PopAndDestroy(7);
}
