// What the counter server and its clients agree on.
#ifndef PROTOCOL_H
#define PROTOCOL_H

#include <e32std.h>

_LIT(KServerName, "Counter");
const TInt KServerMajorVersion = 1;

// The server's secure id, which is also the category of its property and the UID of its repository.
const TUid KCounterUid = { TInt32(0xe0c0de10) };
// A property: the value of the counter that changed last.
const TUint KLatestValue = 1;
// A key of the repository: what a new counter starts at.
const TUint32 KStartValue = 1;

enum TCounterFunction {
    EOpenCounter,
    ECloseCounter,
    // Adds argument 0, and gives the new value.
    EAdd,
    // Reads a label from argument 0, and writes it with the value to argument 1.
    EDescribe,
    // Completes at the next change, with the new value in argument 0.
    ENotifyChange,
    ECancelNotify,
    // Signals the semaphore in argument 0, and gives a handle to a chunk that holds the value.
    EShare,
    // Needs WriteDeviceData.
    EReset,
    EFunctionCount
};

enum TCounterPanic { EBadHandle = 1, EAlreadyNotifying };

#endif
