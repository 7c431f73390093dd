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
    IMPORT_C static CViewContact* NewLC(TContactItemId aId);
    IMPORT_C void AddFieldL(const TDesC& aText);
    TContactItemId Id() const { return iId; }
    IMPORT_C TInt FieldCount() const;
    IMPORT_C TPtrC Field(TInt aIndex) const;
    __SDK_NOT_DERIVABLE;
    TContactItemId iId;
};

struct TContactIdWithMapping
{
    TContactItemId iId;
    TInt iMapping;
};

// A view may be used once its observer has had EReady. It is deleted when its last observer closes it.
class CContactViewBase : public CBase
{
public:
    enum TSearchType { EFullSearch, EPrefixSearch };
    enum TFunction { ECContactViewBaseVirtualFunction1, ECContactViewBaseVirtualFunction2, ECContactViewBaseVirtualFunction3 };
    IMPORT_C void OpenL(MContactViewObserver& aObserver);
    IMPORT_C TInt Open(MContactViewObserver& aObserver);
    IMPORT_C TBool Close(const MContactViewObserver& aObserver);
    virtual TContactItemId AtL(TInt aIndex) const = 0;
    virtual const CViewContact& ContactAtL(TInt aIndex) const = 0;
    virtual TInt CountL() const = 0;
    virtual TInt FindL(TContactItemId aId) const = 0;
    virtual HBufC* AllFieldsLC(TInt aIndex, const TDesC& aSeparator) const = 0;
    IMPORT_C virtual void ContactsMatchingCriteriaL(const MDesCArray& aWords, RPointerArray<CViewContact>& aMatches);
    virtual TContactViewPreferences ContactViewPreferences() = 0;
    virtual const RContactViewSortOrder& SortOrderL() const = 0;
    IMPORT_C virtual void ContactsMatchingPrefixL(const MDesCArray& aWords, RPointerArray<CViewContact>& aMatches);
    IMPORT_C virtual TAny* CContactViewBase_Reserved_1(TFunction aFunction, TAny* aParameters);
    IMPORT_C virtual void GetContactIdsL(const CArrayFix<TInt>& aIndexes, CContactIdArray& aIds);
    IMPORT_C void SetViewFindConfigPlugin(TUid aUid);
    IMPORT_C TUid GetViewFindConfigPlugin();
    IMPORT_C TInt Error() const;

protected:
    enum TState { EInitializing, EReady, ENotReady };
    IMPORT_C CContactViewBase(const CContactDatabase& aDatabase);
    IMPORT_C ~CContactViewBase();
    IMPORT_C void ConstructL();
    IMPORT_C void NotifyObservers(const TContactViewEvent& aEvent);
    IMPORT_C TInt NotifyObserverAsync(MContactViewObserver& aObserver, const TContactViewEvent& aEvent);
    IMPORT_C HBufC* FieldsWithSeparatorLC(const RPointerArray<CViewContact>& aContacts, TInt aIndex, const TDesC& aSeparator) const;
    IMPORT_C virtual TBool MatchesCriteriaL(const CViewContact& aContact, const MDesCArray& aWords);
    IMPORT_C static TInt CompareFieldsL(const CViewContact& aFirst, const CViewContact& aSecond);
    IMPORT_C static TBool IdsMatch(const CViewContact& aFirst, const CViewContact& aSecond);
    IMPORT_C static TBool IdsEqual(const TContactIdWithMapping& aFirst, const TContactIdWithMapping& aSecond);
    IMPORT_C static TBool IndexesEqual(const TContactIdWithMapping& aFirst, const TContactIdWithMapping& aSecond);

    const CContactDatabase& iDb;
    TState iState;

private:
    TInt iPrivate[16];
};
__SDK_SIZE(CContactViewBase, 76);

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
