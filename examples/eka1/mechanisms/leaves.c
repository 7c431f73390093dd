// Leaves by TTrap: through the cleanup stack, through nested traps, and through the system's own frames.
#include "mechanisms.h"

void PushItemL(void (*)(void*), void*) SYSTEM("CleanupStack::PushL(TCleanupItem)");
void ConstructActive(void*, int priority) SYSTEM("CActive::CActive(int)");
void DestroyActive(void*, int flags) SYSTEM("CActive::~CActive()");
void Add(void*) SYSTEM("CActiveScheduler::Add(CActive*)");
void SetActive(void*) SYSTEM("CActive::SetActive()");
void RequestComplete(int** status, int code) SYSTEM("User::RequestComplete(TRequestStatus*&, int)");

typedef struct { void* vptr; int status, isActive, link[3]; } CActive;

static void Release(void* name) { Print(L("released %S"), name); }

static void FailL(const TDesC* name, int code)
{
    PushItemL(Release, (void*)name);
    Leave(code);
}

static void NestedL(void)
{
    int code;
    PushItemL(Release, (void*)L("outer"));
    TRAP(code, FailL(L("inner"), -1));
    Print(L("inner trap %d"), code);
    Leave(code - 1);
}

static void Destroy(CActive* self, int flags)
{
    Print(L("destroyed with flags %d"), flags);
    DestroyActive(self, flags);
}

static void ActiveRunL(CActive* self)
{
    Print(L("running, active %d"), self->isActive);
    FailL(L("the task"), self->status);
}

static int RunError(CActive* self, int code)
{
    Print(L("RunError %d"), code);
    StopScheduler();
    return KErrNone;
}

static void ThroughSchedulerL(void)
{
    static void* vtable[2 + 4];
    CActive* active = NewL(sizeof(CActive));
    ConstructActive(active, 0);
    void** slots = Derive(active, vtable, 4);
    slots[0] = Destroy;
    slots[2] = ActiveRunL;
    slots[3] = RunError;
    Add(active);
    int* status = &active->status;
    *status = KRequestPending;
    SetActive(active);
    Print(L("waiting, active %d"), active->isActive);
    RequestComplete(&status, -5);
    StartScheduler();
    Delete(active);
}

void LeavesL(void)
{
    int code;
    TRAP(code, NestedL());
    Print(L("outer trap %d"), code);
    TRAP(code, ThroughSchedulerL());
    Print(L("no leave %d"), code);
}
