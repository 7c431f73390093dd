// The alarm server.
#pragma once
#include <e32std.h>

enum TAlarmRepeatDefinition
{
    EAlarmRepeatDefintionRepeatOnce,
    EAlarmRepeatDefintionRepeatNext24Hours,
    EAlarmRepeatDefintionRepeatDaily,
    EAlarmRepeatDefintionRepeatWorkday,
    EAlarmRepeatDefintionRepeatWeekly
};

class TASShdAlarm
{
public:
    IMPORT_C TASShdAlarm();
    TAlarmRepeatDefinition& RepeatDefinition() { return iRepeat; }
    TTime& NextDueTime() { return iDue; }
    TDes& Message() { return iMessage; }

private:
    TInt iHead[5];
    TAlarmRepeatDefinition iRepeat;
    TUid iCategory;
    TTime iDue, iOriginallyDue;
    TBuf<128> iMessage;
    TBuf<256> iSound;
    TInt iTail[6];
};
__SDK_SIZE(TASShdAlarm, 856);

class RASCliSession : public RHandleBase
{
public:
    IMPORT_C RASCliSession();
    IMPORT_C TInt Connect();
    IMPORT_C TInt AlarmAdd(TASShdAlarm& aAlarm) const;
};
