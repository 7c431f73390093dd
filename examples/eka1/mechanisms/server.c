// A CServer in a thread of its own, and a client that passes it the addresses of descriptors.
#include "mechanisms.h"

typedef struct { int function, arguments[4], client, session, handle; } RMessage;

void ConstructServer(void*, int priority, int type) SYSTEM("CServer::CServer(int, CServer::TServerType)");
void DestroyServer(void*, int flags) SYSTEM("CServer::~CServer()");
void StartServerL(void*, const TDesC* name) SYSTEM("CServer::StartL(TDesC16 const&)");
void ReStart(void*) SYSTEM("CServer::ReStart()");
void ConstructSession(void*, int client) SYSTEM("CSession::CSession(RThread)");
void DestroySession(void*, int flags) SYSTEM("CSession::~CSession()");
void ReadL(const int* thread, int address, TDesC*, int offset) SYSTEM("RThread::ReadL(void const*, TDes16&, int) const");
void WriteL(const RMessage*, int address, const TDesC*) SYSTEM("RMessage::WriteL(void const*, TDesC16 const&) const");
int LengthOf(const int* thread, int address) SYSTEM("RThread::GetDesLength(void const*) const");
void Complete(const RMessage*, int code) SYSTEM("RMessage::Complete(int) const");
void UpperCase(TDesC*) SYSTEM("TDes16::UpperCase()");

int Connect(int* session, const TDesC* name, const unsigned* version, int slots)
    SYSTEM("RSessionBase::CreateSession(TDesC16 const&, TVersion const&, int)");
int SendReceive(const int* session, int function, const void* arguments) SYSTEM("RSessionBase::SendReceive(int, void*) const");
int OpenSubSession(int* sub, int* session, int function, const void*)
    SYSTEM("RSubSessionBase::CreateSubSession(RSessionBase&, int, void const*)");
int SubSendReceive(const int* sub, int function, const void*) SYSTEM("RSubSessionBase::SendReceive(int, void const*) const");
void WriteBytesL(const RMessage*, int address, const TDesC*) SYSTEM("RMessage::WriteL(void const*, TDesC8 const&) const");

typedef struct { char active[32]; RMessage message; char sessions[24]; } CServer;
enum { EShout, EOpen, EWhoAmI, KSessionSize = 24, KErrNotSupported = -5 };

static void ServiceL(void* session, const RMessage* message)
{
    BUF(text, 16);
    int result = KErrNone;
    if (message->function == EShout) {
        ReadL(&message->client, message->arguments[0], &text.head, 1);
        UpperCase(&text.head);
        WriteL(message, message->arguments[1], &text.head);
        result = LengthOf(&message->client, message->arguments[0]);
    } else if (message->function == EOpen) {
        WriteBytesL(message, message->arguments[3], L8("\x2a\0\0\0"));
    } else {
        result = message->arguments[3];
    }
    Complete(message, result);
}

static void EndSession(void* session, int flags)
{
    Print(L("disconnected"));
    StopScheduler();
    DestroySession(session, flags);
}

static void* NewSessionL(CServer* server, const unsigned char* version)
{
    static void* vtable[2 + 4];
    if (version[0] != 1) Leave(KErrNotSupported);
    void* session = NewL(KSessionSize);
    ConstructSession(session, server->message.client);
    void** slots = Derive(session, vtable, 4);
    slots[0] = EndSession;
    slots[3] = ServiceL;
    return session;
}

static int RunError(CServer* server, int code)
{
    Complete(&server->message, code);
    ReStart(server);
    return KErrNone;
}

static void ServeL(void)
{
    static void* vtable[2 + 5];
    CServer* server = NewL(sizeof(CServer));
    ConstructServer(server, 0, 0);
    void** slots = Derive(server, vtable, 5);
    slots[0] = DestroyServer;
    slots[3] = RunError;
    slots[4] = NewSessionL;
    StartServerL(server, L("Shouter"));
    StartScheduler();
    Delete(server);
}

static int ServerThread(void* unused) { return RunL(ServeL); }

void ServerL(void)
{
    const unsigned version = 1, laterVersion = 2;
    int thread, session, sub[2];
    LeaveIfError(CreateThread(&thread, L("Server"), ServerThread, 0x2000, 0x1000, 0x10000, 0, 0));
    Resume(&thread);
    After(1);
    Print(L("a later version gets %d"), Connect(&session, L("Shouter"), &laterVersion, 1));
    LeaveIfError(Connect(&session, L("Shouter"), &version, 1));

    BUF(reply, 8);
    const void* arguments[4] = { L("!hello"), &reply };
    const int length = SendReceive(&session, EShout, arguments);
    Print(L("%S from %d characters"), &reply, length);
    arguments[1] = L("constant");
    Print(L("a constant target gets %d"), SendReceive(&session, EShout, arguments));
    LeaveIfError(OpenSubSession(sub, &session, EOpen, 0));
    Print(L("sub-session %d"), SubSendReceive(sub, EWhoAmI, 0));
    Close(&session);
    After(1);
    Close(&thread);
}
