// Uses the camera server as the command line says, and tells the debug log what came of it.
#include "calls.h"

typedef struct { int handle, quality; void* vptr; } RCameraServ;

enum { EQualityHigh, EQualityLow };
enum { ELightingNormal, ELightingNight };
enum { KSecond = 1000000, KErrArgument = -6 };

static RCameraServ camera;
static void* bitmap;

static int Connect(RCameraServ* session)
{
    CALL("RCameraServ::RCameraServ()", session);
    return CALL("RCameraServ::Connect()", session);
}

static void Close(RCameraServ* session)
{
    CALL("RHandleBase::Close()", session);
    CALL("RCameraServ::~RCameraServ()", session, 2);
}

static int TurnOn(void)
{
    int status;
    CALL("RCameraServ::TurnCameraOn(TRequestStatus&)", &camera, &status);
    WaitForRequest(&status);
    return status;
}

static int GetImage(void)
{
    int status;
    CALL("RCameraServ::GetImage(TRequestStatus&, CFbsBitmap&)", &camera, &status, bitmap);
    WaitForRequest(&status);
    return status;
}

static int SetQuality(int quality) { return CALL("RCameraServ::SetImageQuality(RCameraServ::TImageQuality)", &camera, quality); }
static int SetLighting(int lighting) { return CALL("RCameraServ::SetLightingConditions(RCameraServ::TLighting)", &camera, lighting); }
static void Sleep(int seconds) { CALL("User::After(TTimeIntervalMicroSeconds32)", seconds * KSecond); }

static void SnapL(const TDesC* label)
{
    const int start = CALL("User::TickCount()");
    LeaveIfError(GetImage());
    Print(L("%S took %d ticks"), label, CALL("User::TickCount()") - start);
    PrintBitmap(label, bitmap);
}

static void QualitiesL(void)
{
    LeaveIfError(TurnOn());
    SnapL(L("default"));
    LeaveIfError(SetQuality(EQualityLow));
    SnapL(L("low"));
    LeaveIfError(SetQuality(EQualityHigh));
    LeaveIfError(SetLighting(ELightingNight));
    SnapL(L("night"));
}

static void Mistakes(void)
{
    RCameraServ second;
    unsigned char version[4] = { 9, 9 };
    CALL("RCameraServ::Version() const", version, &camera);
    Print(L("version %d.%d"), version[0], version[1]);
    Print(L("a second client gets %d"), Connect(&second));
    Close(&second);
    Print(L("before it is on %d"), GetImage());
    Print(L("no such quality %d, no such lighting %d"), SetQuality(2), SetLighting(2));
    TurnOn();
    Print(L("turning off %d"), CALL("RCameraServ::TurnCameraOff()", &camera));
    Print(L("after it is off %d"), GetImage());
    Close(&camera);
    Print(L("once the first has gone %d"), Connect(&camera));
}

static void Pauses(void)
{
    TurnOn();
    for (int minutes = 1; minutes <= 4; minutes *= 2) {
        Sleep(minutes * 60);
        Print(L("after %d minutes %d"), minutes, GetImage());
    }
    Print(L("turning on %d"), TurnOn());
    Print(L("then %d"), GetImage());
}

static void MainL(void)
{
    LeaveIfError(Connect(&camera));
    LeaveIfError(CALL("RFbsSession::Connect()"));
    bitmap = NewBitmapL();
    if (IsCommand(L("qualities"))) QualitiesL();
    else if (IsCommand(L("mistakes"))) Mistakes();
    else if (IsCommand(L("pauses"))) Pauses();
    else Leave(KErrArgument);
    Delete(bitmap);
    CALL("RFbsSession::Disconnect()");
    Close(&camera);
}

int E32Main(void) { return RunL(MainL); }
