// Shows one mechanism of the old ABI, named by the command line, in the debug log.
#include "mechanisms.h"

void CommandLine(const int* process, TDesC*) SYSTEM("RProcess::CommandLine(TDes16&) const");
int Compare(const TDesC*, const TDesC*) SYSTEM("TDesC16::Compare(TDesC16 const&) const");

enum { KCurrentProcessHandle = -0x8000, KErrArgument = -6 };

int E32Main(void)
{
    const int process = KCurrentProcessHandle;
    BUF(name, 32);
    CommandLine(&process, &name.head);
    if (Compare(&name.head, L("leaves")) == 0) return RunL(LeavesL);
    if (Compare(&name.head, L("numbers")) == 0) return RunL(NumbersL);
    if (Compare(&name.head, L("server")) == 0) return RunL(ServerL);
    if (Compare(&name.head, L("exceptions")) == 0) return RunL(ExceptionsL);
    if (Compare(&name.head, L("untrapped")) == 0) Leave(KErrArgument);
    return KErrArgument;
}
