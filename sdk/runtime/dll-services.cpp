// The functions that ask the system about the image that calls them, and so are linked into it.
#include <e32std.h>

class UserSvr
{
public:
    IMPORT_C static TInt DllSetTls(TInt aImage, TAny* aValue);
    IMPORT_C static TAny* DllTls(TInt aImage);
    IMPORT_C static void DllFreeTls(TInt aImage);
    IMPORT_C static void DllFileName(TInt aImage, TDes& aName);
};

extern "C" const volatile TInt _E32Entry[] __attribute__((visibility("hidden")));

// The loader puts the image's id in the fourth word of its entry point.
static TInt ThisImage()
{
    return _E32Entry[3];
}

TInt Dll::SetTls(TAny* aValue) { return UserSvr::DllSetTls(ThisImage(), aValue); }
TAny* Dll::Tls() { return UserSvr::DllTls(ThisImage()); }
void Dll::FreeTls() { UserSvr::DllFreeTls(ThisImage()); }
void Dll::FileName(TFileName& aName) { UserSvr::DllFileName(ThisImage(), aName); }
