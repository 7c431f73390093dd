#include "eka1.h"

void LeavesL(void);
void NumbersL(void);
void ServerL(void);
void ExceptionsL(void);

typedef int (*TThreadFunction)(void*);
int CreateThread(int* thread, const TDesC* name, TThreadFunction, int stack, int least, int most, void* argument, int owner)
    SYSTEM("RThread::Create(TDesC16 const&, int (*)(void*), int, int, int, void*, TOwnerType)");
void Resume(int* thread) SYSTEM("RThread::Resume() const");
void Close(int* handle) SYSTEM("RHandleBase::Close()");
void After(int microseconds) SYSTEM("User::After(TTimeIntervalMicroSeconds32)");
void StartScheduler(void) SYSTEM("CActiveScheduler::Start()");
void StopScheduler(void) SYSTEM("CActiveScheduler::Stop()");
