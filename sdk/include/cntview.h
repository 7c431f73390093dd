// Sorted views of a contacts database, and views of part of another view.
#pragma once
#include <cntdb.h>

class CContactViewBase;

enum TContactViewPreferences { EContactsOnly = 0, EGroupsOnly = 0x1, EIgnoreUnSorted = 0x4, EUnSortedAtEnd = 0x10 };

class TContactViewEvent
{
public:
    enum TEventType { EUnavailable, EReady, ESortOrderChanged, ESortError, EServerError, EIndexingError, EItemAdded, EItemRemoved, EGroupChanged };
    TEventType iEventType;
    TInt iInt;
    TContactItemId iContactId;
};

class MContactViewObserver
{
public:
    virtual void HandleContactViewEvent(const CContactViewBase& aView, const TContactViewEvent& aEvent) = 0;
};

class RContactViewSortOrder
{
public:
    IMPORT_C RContactViewSortOrder();
    IMPORT_C void Close();
    void AppendL(TFieldType aType) { iFields.AppendL(aType); }
    TFieldType operator[](TInt aIndex) const { return iFields[aIndex]; }
    TInt Count() const { return iFields.Count(); }

private:
    RArray<TFieldType> iFields;
    TInt iPrivate[3];
};
__SDK_SIZE(RContactViewSortOrder, 44);

class CViewContact : public CBase
{
public:
    TContactItemId Id() const { return iId; }
    IMPORT_C TInt FieldCount() const;
    IMPORT_C TPtrC Field(TInt aIndex) const;
    __SDK_NOT_DERIVABLE;
    TContactItemId iId;
};

// A view may be used once its observer has had EReady. It is deleted when its last observer closes it.
class CContactViewBase : public CBase
{
public:
    enum TSearchType { EFullSearch, EPrefixSearch };
    IMPORT_C void OpenL(MContactViewObserver& aObserver);
    IMPORT_C TBool Close(const MContactViewObserver& aObserver);
    virtual TContactItemId AtL(TInt aIndex) const;
    virtual const CViewContact& ContactAtL(TInt aIndex) const;
    virtual TInt CountL() const;
    virtual TInt FindL(TContactItemId aId) const;
    virtual HBufC* AllFieldsLC(TInt aIndex, const TDesC& aSeparator) const;
    virtual void ContactsMatchingCriteriaL(const MDesCArray& aWords, RPointerArray<CViewContact>& aMatches);
    virtual TContactViewPreferences ContactViewPreferences();
    virtual const RContactViewSortOrder& SortOrderL() const;
    virtual void ContactsMatchingPrefixL(const MDesCArray& aWords, RPointerArray<CViewContact>& aMatches);
    IMPORT_C void GetContactIdsL(const CArrayFix<TInt>& aIndexes, CContactIdArray& aIds);
    IMPORT_C void SetViewFindConfigPlugin(TUid aUid);
    IMPORT_C TUid GetViewFindConfigPlugin();
    IMPORT_C TInt Error() const;
    __SDK_NOT_DERIVABLE;
};

class CContactLocalView : public CContactViewBase
{
public:
    IMPORT_C static CContactLocalView* NewL(MContactViewObserver& aObserver, const CContactDatabase& aDatabase,
                                            const RContactViewSortOrder& aOrder, TContactViewPreferences aPreferences);
};

class CContactNamedRemoteView : public CContactViewBase
{
public:
    IMPORT_C static CContactNamedRemoteView* NewL(MContactViewObserver& aObserver, const TDesC& aName, const CContactDatabase& aDatabase,
                                                  const RContactViewSortOrder& aOrder, TContactViewPreferences aPreferences);
    IMPORT_C void ChangeSortOrderL(const RContactViewSortOrder& aOrder);
};

// With the observer first, a view's events carry no index. With the parent view first, they do.
class CContactSubView : public CContactViewBase
{
public:
    IMPORT_C static CContactSubView* NewL(MContactViewObserver& aObserver, const CContactDatabase& aDatabase, CContactViewBase& aView,
                                          const TDesC& aBoundary);
    IMPORT_C static CContactSubView* NewL(MContactViewObserver& aObserver, const CContactDatabase& aDatabase, CContactViewBase& aView,
                                          const TDesC& aLow, const TDesC& aHigh);
    IMPORT_C static CContactSubView* NewL(CContactViewBase& aView, const CContactDatabase& aDatabase, MContactViewObserver& aObserver,
                                          const TDesC& aBoundary);
    IMPORT_C static CContactSubView* NewL(CContactViewBase& aView, const CContactDatabase& aDatabase, MContactViewObserver& aObserver,
                                          const TDesC& aLow, const TDesC& aHigh);
};

class CContactFilteredView : public CContactViewBase
{
public:
    IMPORT_C static CContactFilteredView* NewL(CContactViewBase& aView, const CContactDatabase& aDatabase, MContactViewObserver& aObserver,
                                               TInt aFilter);
};

class CContactFindView : public CContactViewBase
{
public:
    IMPORT_C static CContactFindView* NewL(CContactViewBase& aView, const CContactDatabase& aDatabase, MContactViewObserver& aObserver,
                                           MDesCArray* aWords, TSearchType aSearchType);
    IMPORT_C void RefineFindViewL(MDesCArray* aWords);
};

class CContactGroupView : public CContactViewBase
{
public:
    enum TGroupType { EShowContactsInGroup, EShowContactsNotInGroup, EShowContactsNotInAnyGroup };
    IMPORT_C static CContactGroupView* NewL(CContactViewBase& aView, const CContactDatabase& aDatabase, MContactViewObserver& aObserver,
                                            const TDesC& aGroupName, TGroupType aType);
};
