// A time in the calendar, and a span between two.
#pragma once
#include <e32base.h>

class TCalTime
{
public:
    IMPORT_C TCalTime();
    IMPORT_C void SetTimeLocalL(const TTime& aTime);
    IMPORT_C void SetTimeUtcL(const TTime& aTime);
    IMPORT_C TTime TimeLocalL() const;
    IMPORT_C TTime TimeUtcL() const;

private:
    TInt64 iPrivate[2];
};

class CalCommon
{
public:
    enum TCalViewFilterFlags { EIncludeAppts = 0x01, EIncludeAll = 0x3f };
    enum TRecurrenceRange { EThisOnly, EThisAndAll, EThisAndFuture, EThisAndPrior };

    class TCalTimeRange
    {
    public:
        IMPORT_C TCalTimeRange(TCalTime aStart, TCalTime aEnd);

    private:
        TInt64 iPrivate[4];
    };
};
