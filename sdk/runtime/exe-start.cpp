// Gives a new thread its heap and its exception state, runs it, and ends it with its result.
#include <e32std.h>
#include "statics.h"

struct SStdEpocThreadCreateInfo
{
    TAny* iHandle;
    TInt iType;
    TThreadFunction iFunction;
    TAny* iArgument;
};

class UserHeap
{
public:
    IMPORT_C static TInt SetupThreadHeap(TBool aNotFirst, SStdEpocThreadCreateInfo& aInfo);
};

// The C++ runtime keeps a thread's exceptions here, with a spare buffer so that a leave needs no heap.
class TCppRTExceptionsGlobals
{
public:
    IMPORT_C TCppRTExceptionsGlobals();

private:
    TInt64 iPrivate[32];
};

// A program in C has main() instead.
extern "C" int main() __attribute__((weak, visibility("hidden")));

__attribute__((weak)) TInt E32Main()
{
    _LIT(KCategory, "No E32Main");
    __ASSERT_ALWAYS(main, User::Panic(KCategory, KErrNotFound));
    return main();
}

static TInt RunProcess()
{
    User::InitProcess();
    ConstructStatics();
    const TInt reason = E32Main();
    DestroyStatics();
    return reason;
}

extern "C" void RunThread(TBool aNotFirst, SStdEpocThreadCreateInfo& aInfo)
{
    TInt reason = UserHeap::SetupThreadHeap(aNotFirst, aInfo);
    if (reason == KErrNone) {
        TCppRTExceptionsGlobals exceptions;
        try {
            reason = aNotFirst ? aInfo.iFunction(aInfo.iArgument) : RunProcess();
        } catch (XLeaveException&) {
            _LIT(KUser, "USER");
            const TInt KLeaveWithoutTrap = 175;
            User::Panic(KUser, KLeaveWithoutTrap);
        }
    }
    User::Exit(reason);
}
