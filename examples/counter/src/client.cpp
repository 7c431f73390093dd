#include "client.h"

const TInt KMessageSlots = 2;

static TInt StartServer()
{
    RProcess server;
    const TInt error = server.Create(_L("counterserver.exe"), KNullDesC);
    if (error != KErrNone)
        return error;
    TRequestStatus started;
    server.Rendezvous(started);
    server.Resume();
    User::WaitForRequest(started);
    server.Close();
    return started.Int();
}

TInt RCounterSession::Connect(TInt aMajorVersion)
{
    const TVersion version(aMajorVersion, 0, 0);
    TInt error = CreateSession(KServerName, version, KMessageSlots);
    if (error != KErrNotFound)
        return error;
    error = StartServer();
    return error == KErrNone ? CreateSession(KServerName, version, KMessageSlots) : error;
}
