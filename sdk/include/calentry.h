// A calendar entry, its repeat rule and its alarm.
#pragma once
#include <caltime.h>

class TCalRRule
{
public:
    enum TType { EInvalid, EDaily, EWeekly, EMonthly, EYearly };
    IMPORT_C TCalRRule(TType aType);
    IMPORT_C void SetDtStart(const TCalTime& aTime);
    IMPORT_C void SetCount(TUint aCount);
    IMPORT_C void SetInterval(TInt aInterval);
    IMPORT_C void SetByDay(const RArray<TDay>& aDays);

private:
    TInt64 iPrivate[8];
};

class CCalAlarm : public CBase
{
public:
    IMPORT_C static CCalAlarm* NewL();
    IMPORT_C void SetTimeOffset(TTimeIntervalMinutes aBefore);
    __SDK_NOT_DERIVABLE;
};

class CCalEntry : public CBase
{
public:
    enum TType { EAppt, ETodo, EEvent, EReminder, EAnniv };
    enum TMethod { EMethodNone };
    IMPORT_C static CCalEntry* NewL(TType aType, HBufC8* aUid, TMethod aMethod, TUint aSequence);
    IMPORT_C void SetSummaryL(const TDesC& aSummary);
    IMPORT_C const TDesC& SummaryL() const;
    IMPORT_C void SetStartAndEndTimeL(const TCalTime& aStart, const TCalTime& aEnd);
    IMPORT_C void SetRRuleL(const TCalRRule& aRule);
    IMPORT_C void SetExceptionDatesL(const RArray<TCalTime>& aTimes);
    IMPORT_C void SetAlarmL(CCalAlarm* aAlarm);
    __SDK_NOT_DERIVABLE;
};
