// Streams over descriptors, and a store in memory.
#pragma once
#include <e32base.h>

class RReadStream
{
public:
    RReadStream() : iSource(NULL) {}
    IMPORT_C TInt32 ReadInt32L();
    IMPORT_C void Release();
    void Close() { Release(); }

private:
    TAny* iSource;
};

class RWriteStream
{
public:
    RWriteStream() : iPrivate() {}
    IMPORT_C void WriteInt32L(TInt32 aValue);
    IMPORT_C void CommitL();
    IMPORT_C void Close();

private:
    TAny* iPrivate[2];
};

class TStreamId
{
    TUint32 iValue;
};

class CStreamStore : public CBase
{
    __SDK_NOT_DERIVABLE;
};

class CBufStore : public CStreamStore
{
public:
    IMPORT_C static CBufStore* NewLC(TInt aGranularity);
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
