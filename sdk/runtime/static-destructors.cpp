// Remembers the destructors of static objects, to run them in reverse when the image is done with.
#include <e32std.h>

namespace {

struct TRegistration
{
    void (*iDestroy)(TAny*);
    TAny* iObject;
};

const TInt KMaxStaticObjects = 256;
TRegistration registrations[KMaxStaticObjects];
TInt count;

}

extern "C" TInt __cxa_atexit(void (*aDestroy)(TAny*), TAny* aObject, TAny*)
{
    _LIT(KCategory, "Static objects");
    __ASSERT_ALWAYS(count < KMaxStaticObjects, User::Panic(KCategory, KErrOverflow));
    registrations[count].iDestroy = aDestroy;
    registrations[count++].iObject = aObject;
    return KErrNone;
}

extern "C" void RunStaticDestructors()
{
    while (count > 0) {
        const TRegistration& latest = registrations[--count];
        latest.iDestroy(latest.iObject);
    }
}
