// Views of the contacts, and the events by which they keep their observers up to date.
#include "cases.h"

void SubViewsL(CConsoleBase& aOut)
{
    CContactDatabase& database = *PushedL(CContactDatabase::OpenL());
    CWaiter* waiter = CWaiter::NewLC();
    CContactViewBase& all = *CViewHolder::NewLocalLC(aOut, database)->iView;
    CViewHolder* early = CViewHolder::NewLC(aOut, _L("v1 before h"));
    CViewHolder* middle = CViewHolder::NewLC(aOut, _L("v1 h to m"));
    CViewHolder* late = CViewHolder::NewLC(aOut, _L("v2 from m"));
    CViewHolder* range = CViewHolder::NewLC(aOut, _L("v2 h to m"));
    early->iView = CContactSubView::NewL(*early, database, all, _L("<h"));
    middle->iView = CContactSubView::NewL(*middle, database, all, _L(">=h"), _L("<m"));
    late->iView = CContactSubView::NewL(all, database, *late, _L(">m"));
    range->iView = CContactSubView::NewL(all, database, *range, _L(">h"), _L("<=m"));
    middle->iPrintsEvents = range->iPrintsEvents = ETrue;
    waiter->Settle();
    early->ListL();
    middle->ListL();
    late->ListL();
    range->ListL();

    CContactViewBase& view = *range->iView;
    SAY("fields: %S", view.AllFieldsLC(1, _L("/")));
    CleanupStack::PopAndDestroy();
    SAY("at 1: %d, found at %d, outside: %d", view.AtL(1), view.FindL(view.AtL(1)), view.FindL(all.AtL(0)));
    TRAPD(error, view.AtL(view.CountL()));
    SAY("past the end: %d", error);
    SAY("sorted by %d fields, preferences %d", view.SortOrderL().Count(), view.ContactViewPreferences());

    const TContactItemId id = AddPersonL(database, _L("Johnson"));
    waiter->Settle();
    range->ListL();
    database.DeleteContactL(id);
    waiter->Settle();
    CleanupStack::PopAndDestroy(7);
}

void OtherViewsL(CConsoleBase& aOut)
{
    CContactDatabase& database = *PushedL(CContactDatabase::OpenL());
    CWaiter* waiter = CWaiter::NewLC();
    RContactViewSortOrder byFamily, byGiven;
    CleanupClosePushL(byFamily);
    CleanupClosePushL(byGiven);
    byFamily.AppendL(KUidContactFieldFamilyName);
    byGiven.AppendL(KUidContactFieldGivenName);
    CViewHolder* shared = CViewHolder::NewLC(aOut, _L("shared"));
    CContactNamedRemoteView* named = CContactNamedRemoteView::NewL(*shared, _L("Lab"), database, byFamily, EContactsOnly);
    shared->iView = named;
    waiter->Settle();

    // These are made of a view that is ready already.
    CDesCArray* words = PushedL(new (ELeave) CDesCArrayFlat(1));
    words->AppendL(_L("l"));
    CViewHolder* found = CViewHolder::NewLC(aOut, _L("found"));
    CContactFindView* finder = CContactFindView::NewL(*named, database, *found, words, CContactViewBase::EFullSearch);
    found->iView = finder;
    CViewHolder* mailable = CViewHolder::NewLC(aOut, _L("mailable"));
    mailable->iView = CContactFilteredView::NewL(*named, database, *mailable, CContactDatabase::EMailable);
    CViewHolder* group = CViewHolder::NewLC(aOut, _L("group"));
    group->iView = CContactGroupView::NewL(*named, database, *group, _L("Poets"), CContactGroupView::EShowContactsInGroup);
    waiter->Settle();
    found->ListL();
    mailable->ListL();
    group->ListL();
    words->AppendL(_L("ace"));
    finder->RefineFindViewL(words);
    found->ListL();

    shared->iPrintsEvents = ETrue;
    named->ChangeSortOrderL(byGiven);
    waiter->Settle();
    mailable->ListL();
    CleanupStack::PopAndDestroy(9);
}

static void DeleteMatches(TAny* aMatches)
{
    static_cast<RPointerArray<CViewContact>*>(aMatches)->ResetAndDestroy();
}

void SearchViewL(CConsoleBase& aOut)
{
    CContactDatabase& database = *PushedL(CContactDatabase::OpenL());
    CContactViewBase& all = *CViewHolder::NewLocalLC(aOut, database)->iView;
    CWaiter::NewLC()->Settle();
    CDesCArray* words = PushedL(new (ELeave) CDesCArrayFlat(1));
    words->AppendL(_L("h"));
    RPointerArray<CViewContact> anywhere, atStart;
    CleanupStack::PushL(TCleanupItem(DeleteMatches, &anywhere));
    CleanupStack::PushL(TCleanupItem(DeleteMatches, &atStart));
    all.ContactsMatchingCriteriaL(*words, anywhere);
    all.ContactsMatchingPrefixL(*words, atStart);
    SAY("%d have an h, %d starts with it: contact %d", anywhere.Count(), atStart.Count(), atStart[0]->Id());

    CArrayFix<TInt>* indexes = PushedL(new (ELeave) CArrayFixFlat<TInt>(2));
    indexes->AppendL(3);
    indexes->AppendL(0);
    CContactIdArray* ids = CContactIdArray::NewLC();
    all.GetContactIdsL(*indexes, *ids);
    ListIds(aOut, _L("last and first"), *ids);
    all.SetViewFindConfigPlugin(TUid::Uid(7));
    SAY("plug-in %d, error %d", all.GetViewFindConfigPlugin().iUid, all.Error());
    CleanupStack::PopAndDestroy(8);
}

void CountViewsL(CConsoleBase& aOut)
{
    CContactDatabase& database = *PushedL(CContactDatabase::OpenL());
    const CContactViewBase& all = *CViewHolder::NewLocalLC(aOut, database)->iView;
    CWaiter::NewLC()->Settle();
    SAY("%d in the view", all.CountL());
    CleanupStack::PopAndDestroy(3);
}

void TooEarlyL(CConsoleBase& aOut)
{
    CContactDatabase& database = *PushedL(CContactDatabase::OpenL());
    CViewHolder* all = CViewHolder::NewLocalLC(aOut, database);
    CContactSubView::NewL(*all, database, *all->iView, _L("<m"))->AtL(0);
}
