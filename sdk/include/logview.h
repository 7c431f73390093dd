// Views of the phone's log. A function that returns false has made no request.
#pragma once
#include <logcli.h>
#include <logviewchangeobserver.h>

class CLogView : public CLogActive
{
public:
    const CLogEvent& Event() const { return *iEvent; }
    IMPORT_C TBool FirstL(TRequestStatus& aStatus);
    IMPORT_C TBool LastL(TRequestStatus& aStatus);
    IMPORT_C TBool NextL(TRequestStatus& aStatus);
    IMPORT_C TBool PreviousL(TRequestStatus& aStatus);
    IMPORT_C TInt CountL();
    __SDK_NOT_DERIVABLE;
    CLogEvent* iEvent;
};

class CLogViewEvent : public CLogView
{
public:
    IMPORT_C static CLogViewEvent* NewL(CLogClient& aClient, TInt aPriority = EPriorityStandard);
    IMPORT_C static CLogViewEvent* NewL(CLogClient& aClient, MLogViewChangeObserver& aObserver, TInt aPriority = EPriorityStandard);
    IMPORT_C TBool SetFilterL(const CLogFilter& aFilter, TRequestStatus& aStatus);
    IMPORT_C TBool SetFilterL(const CLogFilterList& aFilters, TRequestStatus& aStatus);
};

class CLogViewDuplicate : public CLogView
{
public:
    IMPORT_C static CLogViewDuplicate* NewL(CLogClient& aClient, TInt aPriority = EPriorityStandard);
};

class CLogViewRecent : public CLogView
{
public:
    IMPORT_C static CLogViewRecent* NewL(CLogClient& aClient, TInt aPriority = EPriorityStandard);
    IMPORT_C TBool SetRecentListL(TLogRecentList aList, TRequestStatus& aStatus);
    IMPORT_C TBool DuplicatesL(CLogViewDuplicate& aView, TRequestStatus& aStatus);
    IMPORT_C void RemoveL(TLogId aId);
};
