// Hears of changes to the events in a log view.
#pragma once
#include <logwrap.h>

class MLogViewChangeObserver
{
public:
    virtual void HandleLogViewChangeEventAddedL(TLogId aId, TInt aViewIndex, TInt aChangeIndex, TInt aChangeCount) = 0;
    virtual void HandleLogViewChangeEventChangedL(TLogId aId, TInt aViewIndex, TInt aChangeIndex, TInt aChangeCount) = 0;
    virtual void HandleLogViewChangeEventDeletedL(TLogId aId, TInt aViewIndex, TInt aChangeIndex, TInt aChangeCount) = 0;
};
