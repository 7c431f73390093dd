// Reads and adds the calls in the phone's log, which answers asynchronously.
#ifndef CALLLOG_H
#define CALLLOG_H

#include <logview.h>

struct TContactSummary;

class MCallLogObserver
{
public:
    // Called for each call, newest first.
    virtual void CallReadL(const CLogEvent& aCall) = 0;
    virtual void AllCallsReadL() = 0;
    virtual void CallAddedL() = 0;
};

class CCallLog : public CActive
{
public:
    static CCallLog* NewL(RFs& aFileSession, MCallLogObserver& aObserver);
    ~CCallLog();

    // Each of these replaces the request that is under way.
    void ReadL();
    void AddOutgoingL(const TContactSummary& aContact);

private:
    CCallLog(MCallLogObserver& aObserver);
    void RunL();
    void DoCancel();
    void ContinueReadingL(TBool aHasMore);

    MCallLogObserver& iObserver;
    CLogClient* iClient;
    CLogViewEvent* iView;
    CLogFilter* iFilter;
    CLogEvent* iNewCall;
    TBool iIsReading;
};

#endif
