// The client of the phone's log.
#pragma once
#include <f32file.h>
#include <logwrap.h>

class CLogFilter : public CBase
{
public:
    IMPORT_C static CLogFilter* NewL();
    void SetEventType(TUid aType) { iEventType = aType; }

private:
    CLogFilter();
    TUid iEventType;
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
    __SDK_NOT_DERIVABLE;
};
