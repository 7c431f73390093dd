// Hears of changes to a contacts database.
#pragma once
#include <cntdef.h>

enum TContactDbObserverEventType {
    EContactDbObserverEventContactChanged = 2,
    EContactDbObserverEventContactDeleted,
    EContactDbObserverEventContactAdded,
    EContactDbObserverEventUnknownChanges,
    EContactDbObserverEventSpeedDialsChanged = 22
};

struct TContactDbObserverEvent
{
    TContactDbObserverEventType iType;
    TContactItemId iContactId;
    TUint iConnectionId;
};

class MContactDbObserver
{
public:
    virtual void HandleDatabaseEventL(TContactDbObserverEvent aEvent) = 0;
};
