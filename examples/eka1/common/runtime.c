#include "eka1.h"

void* NewCleanup(void) SYSTEM("CTrapCleanup::New()");
void ConstructScheduler(void*) SYSTEM("CActiveScheduler::CActiveScheduler()");
void InstallScheduler(void*) SYSTEM("CActiveScheduler::Install(CActiveScheduler*)");
void Copy(void* to, const void* from, int size) SYSTEM("Mem::Copy(void*, void const*, int)");
void FillZ(void*, int size) SYSTEM("Mem::FillZ(void*, int)");

enum { KSchedulerSize = 32 };

// What clang calls to copy and clear structures.
void __aeabi_memcpy(void* to, const void* from, int size) { Copy(to, from, size); }
void __aeabi_memcpy4(void* to, const void* from, int size) { Copy(to, from, size); }
void __aeabi_memclr(void* start, int size) { FillZ(start, size); }
void __aeabi_memclr4(void* start, int size) { FillZ(start, size); }
void __aeabi_memclr8(void* start, int size) { FillZ(start, size); }

int E32Dll(void) { return KErrNone; }

void Delete(void* object)
{
    if (object) VIRTUAL(void (*)(void*, int), object, 0)(object, EDeleting);
}

void** Derive(void* object, void** vtable, int slots)
{
    if (*(void**)object) Copy(vtable, *(void**)object, (2 + slots) * sizeof(void*));
    *(void**)object = vtable;
    return vtable + 2;
}

static void WithSchedulerL(void (*body)(void), void* volatile* scheduler)
{
    *scheduler = NewL(KSchedulerSize);
    ConstructScheduler(*scheduler);
    InstallScheduler(*scheduler);
    body();
}

int RunL(void (*body)(void))
{
    void* cleanup = NewCleanup();
    // A leave comes back without the compiler knowing what was stored meanwhile.
    void* volatile scheduler = 0;
    int code;
    TRAP(code, WithSchedulerL(body, &scheduler));
    Delete(scheduler);
    Delete(cleanup);
    return code;
}
