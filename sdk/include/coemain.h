// The control environment, and what controls and application UIs share.
#pragma once
#include <f32file.h>
#include <w32std.h>

class CDesC16ArrayFlat;
class TCoeHelpContext;
class TCoeInputCapabilities;

enum TKeyResponse { EKeyWasNotConsumed, EKeyWasConsumed };

class TTypeUid : public TUid
{
public:
    class Ptr
    {
        TAny* iObject;
    };
};

class MObjectProvider
{
    virtual TTypeUid::Ptr MopSupplyObject(TTypeUid aId) = 0;
    IMPORT_C virtual MObjectProvider* MopNext();
    IMPORT_C virtual void MObjectProvider_Reserved1();
    IMPORT_C virtual void MObjectProvider_Reserved2();
    TInt iPrivate;
};

class CCoeEnv : public CActive
{
public:
    IMPORT_C static CCoeEnv* Static();
    IMPORT_C CDesC16ArrayFlat* ReadDesC16ArrayResourceL(TInt aResourceId);
    RFs& FsSession() const { return const_cast<RFs&>(iFsSession); }
    const CFont* NormalFont() const { return iNormalFont; }
    __SDK_NOT_DERIVABLE;
    TInt iBeforeSession[3];
    RFs iFsSession;
    TInt iBeforeFont[6];
    const CFont* iNormalFont;
};
