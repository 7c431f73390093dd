// One thread raises an exception in another that is waiting, as games do to command their sound mixers.
#include "mechanisms.h"

int SetHandler(const int* thread, void (*)(int), unsigned mask)
    SYSTEM("RThread::SetExceptionHandler(void (*)(TExcType), unsigned long)");
int Raise(const int* thread, int type) SYSTEM("RThread::RaiseException(TExcType)");
int SetParameter(const int* thread, void*) SYSTEM("RThread::SetInitialParameter(void*)");
void Signal(const int* thread, int** status, int code) SYSTEM("RThread::RequestComplete(TRequestStatus*&, int) const");

enum { EExcUserInterrupt = 22, KExceptionUserInterrupt = 4 };

static void Handle(int type) { Print(L("handled %d"), type); }

static int Worker(void* status)
{
    const int self = KCurrentThreadHandle;
    SetHandler(&self, Handle, KExceptionUserInterrupt);
    WaitForRequest(status);
    Print(L("woken with %d"), *(int*)status);
    return KErrNone;
}

void ExceptionsL(void)
{
    int thread, status = KRequestPending, *pointer = &status;
    LeaveIfError(CreateThread(&thread, L("Worker"), Worker, 0x2000, 0x1000, 0x10000, 0, 0));
    LeaveIfError(SetParameter(&thread, &status));
    Resume(&thread);
    After(1);
    LeaveIfError(Raise(&thread, EExcUserInterrupt));
    After(1);
    Print(L("still waiting"));
    Signal(&thread, &pointer, 7);
    After(1);
    Close(&thread);
}
