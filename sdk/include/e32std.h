// The user library: leaves, memory, handles, time, geometry and arrays.
#pragma once
#include <e32des8.h>

enum TLeave { ELeave };
enum TOwnerType { EOwnerProcess, EOwnerThread };

const TInt KDefaultStackSize = 0x2000;
const TInt KRequestPending = -0x7fffffff;

class RAllocator;
class TTrapHandler;
class TVersion;
typedef TInt (*TThreadFunction)(TAny*);

template <class T> T Min(T aLeft, T aRight) { return aLeft < aRight ? aLeft : aRight; }
template <class T> T Max(T aLeft, T aRight) { return aLeft < aRight ? aRight : aLeft; }

class TUid
{
public:
    static TUid Uid(TInt aValue)
    {
        const TUid uid = { aValue };
        return uid;
    }

    TBool operator==(const TUid& aOther) const { return iUid == aOther.iUid; }
    TInt32 iUid;
};

class TRequestStatus
{
public:
    TRequestStatus() : iFlags(0) {}
    TInt Int() const { return iStatus; }
    TBool operator==(TInt aValue) const { return iStatus == aValue; }
    TBool operator!=(TInt aValue) const { return iStatus != aValue; }

    TInt operator=(TInt aValue)
    {
        iFlags = aValue == KRequestPending ? iFlags | EPending : iFlags & ~EPending;
        return iStatus = aValue;
    }

private:
    friend class CActive;
    enum { EActive = 1, EPending = 2 };
    TInt iStatus;
    TUint iFlags;
};

class TTimeIntervalMicroSeconds32
{
public:
    TTimeIntervalMicroSeconds32(TInt aInterval) : iInterval(aInterval) {}

private:
    TInt iInterval;
};

class TTimeIntervalMinutes
{
public:
    TTimeIntervalMinutes(TInt aInterval) : iInterval(aInterval) {}

private:
    TInt iInterval;
};

class TTimeIntervalDays
{
public:
    TTimeIntervalDays(TInt aInterval) : iInterval(aInterval) {}

private:
    TInt iInterval;
};

enum TDay { EMonday, ETuesday, EWednesday, EThursday, EFriday, ESaturday, ESunday };

class TDateTime
{
public:
    IMPORT_C TInt SetHour(TInt aHour);
    IMPORT_C TInt SetMinute(TInt aMinute);
    IMPORT_C TInt SetSecond(TInt aSecond);
    IMPORT_C TInt SetMicroSecond(TInt aMicrosecond);

private:
    TInt iPrivate[7];
};

class TTimeIntervalSeconds
{
public:
    TTimeIntervalSeconds(TInt aSeconds) : iSeconds(aSeconds) {}
    TInt Int() const { return iSeconds; }

private:
    TInt iSeconds;
};

class TTime
{
public:
    TTime() {}
    TTime(const TInt64& aMicroseconds) : iMicroseconds(aMicroseconds) {}
    const TInt64& Int64() const { return iMicroseconds; }
    IMPORT_C TInt Set(const TDesC& aText);
    IMPORT_C void HomeTime();
    IMPORT_C void UniversalTime();
    IMPORT_C TTime(const TDateTime& aDateTime);
    IMPORT_C TDateTime DateTime() const;
    IMPORT_C TDay DayNoInWeek() const;
    IMPORT_C TTime operator+(TTimeIntervalMinutes aMinutes) const;
    IMPORT_C TTime operator+(TTimeIntervalDays aDays) const;
    IMPORT_C void FormatL(TDes& aText, const TDesC& aFormat) const;

private:
    TInt64 iMicroseconds;
};

class User
{
public:
    IMPORT_C static void Leave(TInt aReason);
    IMPORT_C static void LeaveNoMemory();
    IMPORT_C static TInt LeaveIfError(TInt aResult);
    IMPORT_C static TAny* LeaveIfNull(TAny* aPointer);
    IMPORT_C static TTrapHandler* MarkCleanupStack();
    IMPORT_C static void UnMarkCleanupStack(TTrapHandler* aHandler);
    IMPORT_C static void Panic(const TDesC& aCategory, TInt aReason);
    IMPORT_C static void Invariant();
    IMPORT_C static void InitProcess();
    IMPORT_C static void Exit(TInt aReason);
    IMPORT_C static TAny* Alloc(TInt aSize);
    IMPORT_C static TAny* AllocL(TInt aSize);
    IMPORT_C static TAny* AllocLC(TInt aSize);
    IMPORT_C static TAny* AllocZ(TInt aSize);
    IMPORT_C static TAny* AllocZL(TInt aSize);
    IMPORT_C static void Free(TAny* aCell);
    IMPORT_C static TInt CountAllocCells();
    IMPORT_C static void After(TTimeIntervalMicroSeconds32 aInterval);
    IMPORT_C static void WaitForRequest(TRequestStatus& aStatus);
    IMPORT_C static void RequestComplete(TRequestStatus*& aStatus, TInt aReason);
    IMPORT_C static TUint TickCount();
    IMPORT_C static TBool QueryVersionSupported(const TVersion& aOffered, const TVersion& aWanted);
    IMPORT_C static TInt CommandLineLength();
    IMPORT_C static void CommandLine(TDes& aCommandLine);
};

inline TAny* operator new(TUint aSize, TLeave) { return User::AllocL(aSize); }
inline TAny* operator new[](TUint aSize, TLeave) { return User::AllocL(aSize); }
inline TAny* operator new(TUint, TAny* aPlace) throw() { return aPlace; }

// A leave is a C++ exception of this class.
class XLeaveException
{
public:
    IMPORT_C TInt GetReason() const;

private:
    virtual void ForceKeyFunction();
    TInt iReason;
};

#define TRAP(result, statement)                                      \
    {                                                                \
        TInt& trapResult__ = result;                                 \
        trapResult__ = KErrNone;                                     \
        try {                                                        \
            TTrapHandler* trapHandler__ = User::MarkCleanupStack();  \
            statement;                                               \
            User::UnMarkCleanupStack(trapHandler__);                 \
        } catch (XLeaveException & leave__) {                        \
            trapResult__ = leave__.GetReason();                      \
        } catch (...) {                                              \
            User::Invariant();                                       \
        }                                                            \
    }
#define TRAPD(result, statement) \
    TInt result;                 \
    TRAP(result, statement)
#define TRAP_IGNORE(statement) { TRAPD(ignored__, statement) }

class RHandleBase
{
public:
    RHandleBase() : iHandle(0) {}
    TInt Handle() const { return iHandle; }
    IMPORT_C void Close();

    TInt SetReturnedHandle(TInt aHandleOrError)
    {
        iHandle = Max(aHandleOrError, 0);
        return Min(aHandleOrError, KErrNone);
    }

protected:
    TInt iHandle;
};

class RThread : public RHandleBase
{
public:
    IMPORT_C TInt Create(const TDesC& aName, TThreadFunction aFunction, TInt aStackSize, RAllocator* aHeap, TAny* aArgument,
                         TOwnerType aOwner = EOwnerProcess);
    IMPORT_C void Logon(TRequestStatus& aStatus) const;
    IMPORT_C void Resume() const;
    IMPORT_C TInt ExitReason() const;
};

// One word for each thread, which a DLL with no data of its own can keep; and the name of the DLL's file.
class Dll
{
public:
    static TInt SetTls(TAny* aValue);
    static TAny* Tls();
    static void FreeTls();
    static void FileName(TFileName& aName);
};

class TCallBack
{
public:
    TCallBack(TInt (*aFunction)(TAny*), TAny* aArgument = NULL) : iFunction(aFunction), iPtr(aArgument) {}
    TInt (*iFunction)(TAny*);
    TAny* iPtr;
};

typedef TInt (*TLibraryFunction)();

class RLibrary : public RHandleBase
{
public:
    IMPORT_C TInt Load(const TDesC& aFileName, const TDesC& aPath = KNullDesC);
    IMPORT_C TLibraryFunction Lookup(TInt aOrdinal) const;
    IMPORT_C void Close();
};

class TPoint
{
public:
    TPoint(TInt aX = 0, TInt aY = 0) : iX(aX), iY(aY) {}
    TInt iX, iY;
};

class TSize
{
public:
    TSize(TInt aWidth = 0, TInt aHeight = 0) : iWidth(aWidth), iHeight(aHeight) {}
    TInt iWidth, iHeight;
};

class TRect
{
public:
    IMPORT_C TRect();
    IMPORT_C TRect(TInt aLeft, TInt aTop, TInt aRight, TInt aBottom);
    IMPORT_C TRect(const TPoint& aTopLeft, const TSize& aSize);
    IMPORT_C TInt Width() const;
    IMPORT_C TInt Height() const;
    IMPORT_C TSize Size() const;
    IMPORT_C TPoint Center() const;
    IMPORT_C void Move(TInt aX, TInt aY);
    IMPORT_C void Shrink(TInt aX, TInt aY);
    TPoint iTl, iBr;
};

typedef TInt (*TGeneralLinearOrder)(const TAny*, const TAny*);

template <class T> class TLinearOrder
{
public:
    TLinearOrder(TInt (*aCompare)(const T&, const T&)) : iCompare(reinterpret_cast<TGeneralLinearOrder>(aCompare)) {}
    operator TGeneralLinearOrder() const { return iCompare; }

private:
    TGeneralLinearOrder iCompare;
};

class RArrayBase
{
public:
    IMPORT_C void Close();
    IMPORT_C void Reset();
    IMPORT_C TInt Count() const;
    IMPORT_C void Remove(TInt aIndex);

protected:
    IMPORT_C RArrayBase(TInt aEntrySize);
    IMPORT_C TAny* At(TInt aIndex) const;
    IMPORT_C TInt Append(const TAny* aEntry);
    IMPORT_C TInt InsertIsq(const TAny* aEntry, TGeneralLinearOrder aOrder, TBool aAllowRepeats);
    IMPORT_C void HeapSort(TGeneralLinearOrder aOrder);

private:
    TInt iPrivate[8];
};

template <class T> class RArray : public RArrayBase
{
public:
    RArray() : RArrayBase(sizeof(T)) {}
    T& operator[](TInt aIndex) { return *static_cast<T*>(At(aIndex)); }
    const T& operator[](TInt aIndex) const { return *static_cast<T*>(At(aIndex)); }
    TInt Append(const T& aEntry) { return RArrayBase::Append(&aEntry); }
    void AppendL(const T& aEntry) { User::LeaveIfError(Append(aEntry)); }
    void InsertInOrderAllowRepeatsL(const T& aEntry, TLinearOrder<T> aOrder) { User::LeaveIfError(InsertIsq(&aEntry, aOrder, ETrue)); }
    void Sort(TLinearOrder<T> aOrder) { HeapSort(aOrder); }
};

class RPointerArrayBase
{
public:
    IMPORT_C void Close();
    IMPORT_C TInt Count() const;
    IMPORT_C void Remove(TInt aIndex);

protected:
    IMPORT_C RPointerArrayBase();
    IMPORT_C TAny*& At(TInt aIndex) const;
    IMPORT_C TInt Append(const TAny* aEntry);

private:
    TInt iPrivate[6];
};

template <class T> class RPointerArray : public RPointerArrayBase
{
public:
    T* operator[](TInt aIndex) const { return static_cast<T*>(At(aIndex)); }
    void AppendL(const T* aEntry) { User::LeaveIfError(Append(aEntry)); }
    void ResetAndDestroy()
    {
        for (TInt index = 0; index < Count(); index++)
            delete (*this)[index];
        Close();
    }
};

#include <e32session.h>
