// The file server.
#pragma once
#include <e32base.h>

enum TFileMode { EFileShareExclusive = 0, EFileShareReadersOnly = 1, EFileShareAny = 2, EFileRead = 0, EFileWrite = 0x200 };

class RFs : public RHandleBase
{
public:
    IMPORT_C TInt Connect(TInt aMessageSlots = -1);
    IMPORT_C TInt MkDirAll(const TDesC& aPath);
    IMPORT_C TInt Delete(const TDesC& aName);
};

class RFile
{
public:
    RFile() : iSession(0), iHandle(0) {}
    IMPORT_C TInt Open(RFs& aSession, const TDesC& aName, TUint aMode);
    IMPORT_C TInt Replace(RFs& aSession, const TDesC& aName, TUint aMode);
    IMPORT_C TInt Read(TDes8& aBytes) const;
    IMPORT_C TInt Write(const TDesC8& aBytes);
    IMPORT_C TInt Size(TInt& aSize) const;
    IMPORT_C void Close();

private:
    TInt iSession, iHandle;
};
