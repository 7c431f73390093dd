// The streams of a store, and the dictionary that finds them.
#pragma once
#include <s32mem.h>

class RStoreReadStream : public RReadStream
{
public:
    IMPORT_C void OpenLC(const CStreamStore& aStore, TStreamId aId);
};

class RStoreWriteStream : public RWriteStream
{
public:
    IMPORT_C TStreamId CreateLC(CStreamStore& aStore);
};

class CStreamDictionary : public CBase
{
public:
    IMPORT_C void AssignL(TUid aUid, TStreamId aId);
    IMPORT_C TStreamId At(TUid aUid) const;
    __SDK_NOT_DERIVABLE;
};
