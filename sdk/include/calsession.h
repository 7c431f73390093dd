// A calendar file, and the views of its entries and instances.
#pragma once
#include <calentry.h>

struct TCalChangeEntry;

class MCalProgressCallBack
{
public:
    virtual void Progress(TInt aPercentage) = 0;
    virtual void Completed(TInt aError) = 0;
    virtual TBool NotifyProgress() = 0;
};

class MCalChangeCallBack2
{
public:
    enum TChangeEntryType { EChangeEntryTodo, EChangeEntryEvent, EChangeEntryAll };
    virtual void CalChangeNotification(RArray<TCalChangeEntry>& aChanges) = 0;
};

class CCalChangeNotificationFilter
{
public:
    IMPORT_C static CCalChangeNotificationFilter* NewL(MCalChangeCallBack2::TChangeEntryType aType, TBool aIncludeUndated,
        const CalCommon::TCalTimeRange& aRange);
    IMPORT_C ~CCalChangeNotificationFilter();
};

class CCalSession : public CBase
{
public:
    IMPORT_C static CCalSession* NewL();
    IMPORT_C const TDesC& DefaultFileNameL() const;
    IMPORT_C void OpenL(const TDesC& aFileName) const;
    IMPORT_C void StartChangeNotification(MCalChangeCallBack2& aObserver, const CCalChangeNotificationFilter& aFilter);
    __SDK_NOT_DERIVABLE;
};

class CCalEntryView : public CBase
{
public:
    IMPORT_C static CCalEntryView* NewL(CCalSession& aSession, MCalProgressCallBack& aObserver);
    IMPORT_C void StoreL(const RPointerArray<CCalEntry>& aEntries, TInt& aStored);
    __SDK_NOT_DERIVABLE;
};

class CCalInstance : public CBase
{
public:
    IMPORT_C CCalEntry& Entry() const;
    IMPORT_C TCalTime StartTimeL() const;
    __SDK_NOT_DERIVABLE;
};

class CCalInstanceView : public CBase
{
public:
    IMPORT_C static CCalInstanceView* NewL(CCalSession& aSession, MCalProgressCallBack& aObserver);
    IMPORT_C void FindInstanceL(RPointerArray<CCalInstance>& aFound, TUint aFilter, const CalCommon::TCalTimeRange& aRange) const;
    // Takes the instance, unless it leaves.
    IMPORT_C void DeleteL(CCalInstance* aInstance, CalCommon::TRecurrenceRange aWhich);
    __SDK_NOT_DERIVABLE;
};
