// Streams over descriptors.
#pragma once
#include <e32base.h>

class RReadStream
{
public:
    IMPORT_C void Release();
    void Close() { Release(); }

private:
    TAny* iSource;
};

class RWriteStream
{
public:
    IMPORT_C void CommitL();
    IMPORT_C void Close();

private:
    TAny* iPrivate[2];
};

class RDesReadStream : public RReadStream
{
public:
    IMPORT_C RDesReadStream(const TDesC8& aBytes);

private:
    TInt iPrivate[6];
};
__SDK_SIZE(RDesReadStream, 28);

class RDesWriteStream : public RWriteStream
{
public:
    IMPORT_C RDesWriteStream(TDes8& aBytes);

private:
    TInt iPrivate[6];
};
__SDK_SIZE(RDesWriteStream, 32);
