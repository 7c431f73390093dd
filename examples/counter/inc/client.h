// The client's side of the counter server.
#ifndef CLIENT_H
#define CLIENT_H

#include "protocol.h"

class RCounterSession : public RSessionBase
{
public:
    // Starts the server if it is not running. A session has room for two asynchronous messages.
    TInt Connect(TInt aMajorVersion = KServerMajorVersion);
};

class RCounter : public RSubSessionBase
{
public:
    TInt Open(const RCounterSession& aSession) { return CreateSubSession(aSession, EOpenCounter); }
    // Takes the session over, and closes it when the counter is closed.
    TInt Adopt(RCounterSession& aSession) { return CreateAutoCloseSubSession(aSession, EOpenCounter, TIpcArgs()); }
    void Close() { CloseSubSession(ECloseCounter); }

    TInt Add(TInt aAmount) const { return SendReceive(EAdd, TIpcArgs(aAmount)); }
    TInt AddWithoutWaiting(TInt aAmount) const { return Send(EAdd, TIpcArgs(aAmount)); }
    TInt Reset() const { return SendReceive(EReset); }
    TInt Describe(const TDesC& aLabel, TDes& aText) const { return SendReceive(EDescribe, TIpcArgs(&aLabel, &aText)); }
    TInt Share(RSemaphore aSemaphore, RChunk& aChunk) const { return aChunk.SetReturnedHandle(SendReceive(EShare, TIpcArgs(aSemaphore))); }

    void NotifyChange(TPckgBuf<TInt>& aValue, TRequestStatus& aStatus) const { SendReceive(ENotifyChange, TIpcArgs(&aValue), aStatus); }
    TInt WaitForChange(TPckgBuf<TInt>& aValue) const { return SendReceive(ENotifyChange, TIpcArgs(&aValue)); }
    void CancelNotify() const { SendReceive(ECancelNotify); }
};

#endif
