// Heap classes, the cleanup stack and active objects.
#pragma once
#include <e32std.h>

// Every CBase object starts as zeros.
class CBase
{
public:
    CBase() {}
    IMPORT_C virtual ~CBase();
    static TAny* operator new(TUint aSize) throw() { return User::AllocZ(aSize); }
    static TAny* operator new(TUint aSize, TLeave) { return User::AllocZL(aSize); }

protected:
    IMPORT_C virtual TInt Extension_(TUint aId, TAny*& aResult, TAny* aArgument);

private:
    CBase(const CBase&);
    CBase& operator=(const CBase&);
};

typedef void (*TCleanupOperation)(TAny*);

class TCleanupItem
{
public:
    TCleanupItem(TCleanupOperation aOperation, TAny* aObject = NULL) : iOperation(aOperation), iObject(aObject) {}

private:
    TCleanupOperation iOperation;
    TAny* iObject;
};

class CleanupStack
{
public:
    IMPORT_C static void PushL(TAny* aCell);
    IMPORT_C static void PushL(CBase* aObject);
    IMPORT_C static void PushL(TCleanupItem aItem);
    IMPORT_C static void Check(TAny* aExpected);
    IMPORT_C static void Pop();
    IMPORT_C static void Pop(TInt aCount);
    IMPORT_C static void PopAndDestroy();
    IMPORT_C static void PopAndDestroy(TInt aCount);
    static void Pop(TAny* aExpected) { Check(aExpected), Pop(); }
    static void PopAndDestroy(TAny* aExpected) { Check(aExpected), PopAndDestroy(); }
};

template <class T> void CloseForCleanup(TAny* aObject) { static_cast<T*>(aObject)->Close(); }
template <class T> void CleanupClosePushL(T& aObject) { CleanupStack::PushL(TCleanupItem(CloseForCleanup<T>, &aObject)); }

class CTrapCleanup : public CBase
{
public:
    IMPORT_C static CTrapCleanup* New();

private:
    CTrapCleanup();
};

class CActive : public CBase
{
public:
    enum TPriority { EPriorityIdle = -100, EPriorityLow = -20, EPriorityStandard = 0, EPriorityUserInput = 10, EPriorityHigh = 20 };
    IMPORT_C ~CActive();
    IMPORT_C void Cancel();
    TBool IsActive() const { return iStatus.iFlags & TRequestStatus::EActive; }

    TRequestStatus iStatus;

protected:
    IMPORT_C CActive(TInt aPriority);
    IMPORT_C void SetActive();
    IMPORT_C virtual TInt Extension_(TUint aId, TAny*& aResult, TAny* aArgument);
    virtual void DoCancel() = 0;
    virtual void RunL() = 0;
    IMPORT_C virtual TInt RunError(TInt aError);

private:
    TInt iPrivate[4];
};
__SDK_SIZE(CActive, 28);

class CTimer : public CActive
{
public:
    IMPORT_C ~CTimer();
    IMPORT_C void After(TTimeIntervalMicroSeconds32 aInterval);

protected:
    IMPORT_C CTimer(TInt aPriority);
    IMPORT_C void ConstructL();
    IMPORT_C void DoCancel();

private:
    RHandleBase iTimer;
};
__SDK_SIZE(CTimer, 32);

class CActiveScheduler : public CBase
{
public:
    IMPORT_C CActiveScheduler();
    IMPORT_C static void Install(CActiveScheduler* aScheduler);
    IMPORT_C static void Add(CActive* aActive);
    IMPORT_C static void Start();
    IMPORT_C static void Stop();
    __SDK_NOT_DERIVABLE;
    TInt iPrivate[5];
};
__SDK_SIZE(CActiveScheduler, 24);

class CActiveSchedulerWait : public CBase
{
public:
    IMPORT_C CActiveSchedulerWait();
    IMPORT_C ~CActiveSchedulerWait();
    IMPORT_C void Start();
    IMPORT_C void AsyncStop();
    TBool IsStarted() const { return iLoop != NULL; }

private:
    TAny* iLoop;
};

class CBufBase : public CBase
{
    __SDK_NOT_DERIVABLE;
};

class CBufFlat : public CBufBase
{
public:
    IMPORT_C static CBufFlat* NewL(TInt aExpandSize);
};

class CArrayFixBase : public CBase
{
public:
    IMPORT_C ~CArrayFixBase();
    TInt Count() const { return iCount; }
    IMPORT_C void Reset();

protected:
    typedef CBufBase* (*TBufRep)(TInt aExpandSize);
    IMPORT_C CArrayFixBase(TBufRep aCreateBuffer, TInt aRecordLength, TInt aGranularity);
    IMPORT_C void InsertL(TInt aIndex, const TAny* aRecord);
    IMPORT_C TAny* At(TInt aIndex) const;

private:
    TInt iCount;
    TInt iPrivate[4];
};
__SDK_SIZE(CArrayFixBase, 24);

template <class T> class CArrayFix : public CArrayFixBase
{
public:
    T& operator[](TInt aIndex) const { return *static_cast<T*>(At(aIndex)); }
    void AppendL(const T& aRecord) { InsertL(Count(), &aRecord); }

protected:
    CArrayFix(TInt aGranularity) : CArrayFixBase(reinterpret_cast<TBufRep>(CBufFlat::NewL), sizeof(T), aGranularity) {}
};

template <class T> class CArrayFixFlat : public CArrayFix<T>
{
public:
    explicit CArrayFixFlat(TInt aGranularity) : CArrayFix<T>(aGranularity) {}
};

template <class T> class CArrayPtr : public CArrayFix<T*>
{
public:
    void ResetAndDestroy()
    {
        for (TInt index = 0; index < this->Count(); index++)
            delete (*this)[index];
        this->Reset();
    }

protected:
    CArrayPtr(TInt aGranularity) : CArrayFix<T*>(aGranularity) {}
};

template <class T> class CArrayPtrFlat : public CArrayPtr<T>
{
public:
    explicit CArrayPtrFlat(TInt aGranularity) : CArrayPtr<T>(aGranularity) {}
};

#include <e32server.h>
