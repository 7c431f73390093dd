// The client of the phone's log.
#pragma once
#include <f32file.h>
#include <logwrap.h>

class CLogFilter : public CBase
{
public:
    IMPORT_C static CLogFilter* NewL();
    void SetEventType(TUid aType) { iEventType = aType; }
    void SetDirection(const TDesC& aText) { *iDirection = aText; }

private:
    CLogFilter();
    TUid iEventType;
    HBufC *iRemoteParty, *iDirection;
};

class CLogFilterList : public CArrayPtrFlat<const CLogFilter>
{
public:
    IMPORT_C CLogFilterList();
};

class CLogEventType : public CBase
{
public:
    IMPORT_C static CLogEventType* NewL();
    const TDesC& Description() const { return *iDescription; }
    void SetUid(TUid aUid) { iUid = aUid; }
    void SetDescription(const TDesC& aText) { *iDescription = aText; }
    void SetLoggingEnabled(TBool aEnabled) { iLoggingEnabled = aEnabled; }

private:
    CLogEventType();
    TUid iUid;
    HBufC* iDescription;
    TBool iLoggingEnabled;
};

class TLogConfig
{
public:
    IMPORT_C TLogConfig();
    TUint16 iMaxLogSize;
    TUint8 iMaxRecentLogSize;
    TUint32 iMaxEventAge;
};

class CLogClient : public CLogActive
{
public:
    IMPORT_C static CLogClient* NewL(RFs& aSession, TInt aPriority = EPriorityStandard);
    virtual void GetEvent(CLogEvent& aEvent, TRequestStatus& aStatus);
    virtual void AddEvent(CLogEvent& aEvent, TRequestStatus& aStatus);
    virtual void ChangeEvent(const CLogEvent& aEvent, TRequestStatus& aStatus);
    virtual void DeleteEvent(TLogId aId, TRequestStatus& aStatus);
    virtual TInt GetString(TDes& aText, TInt aResourceId) const;
    IMPORT_C void AddEventType(const CLogEventType& aType, TRequestStatus& aStatus);
    IMPORT_C void GetEventType(CLogEventType& aType, TRequestStatus& aStatus);
    IMPORT_C void ChangeEventType(const CLogEventType& aType, TRequestStatus& aStatus);
    IMPORT_C void DeleteEventType(TUid aType, TRequestStatus& aStatus);
    IMPORT_C void GetConfig(TLogConfig& aConfig, TRequestStatus& aStatus);
    IMPORT_C void ChangeConfig(const TLogConfig& aConfig, TRequestStatus& aStatus);
    IMPORT_C void ClearLog(const TTime& aBefore, TRequestStatus& aStatus);
    IMPORT_C void ClearLog(TInt aRecentList, TRequestStatus& aStatus);
    IMPORT_C void NotifyChange(TTimeIntervalMicroSeconds32 aDelay, TRequestStatus& aStatus);
    IMPORT_C void NotifyChangeCancel();
    __SDK_NOT_DERIVABLE;
};
