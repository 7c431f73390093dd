// The registry of Bluetooth devices.
#pragma once
#include <btdevice.h>

class TBTRegistrySearch
{
public:
    IMPORT_C TBTRegistrySearch();
    IMPORT_C void FindAll();
    IMPORT_C void FindBonded();
    IMPORT_C void FindTrusted();
    IMPORT_C void FindAddress(const TBTDevAddr& aAddress);

private:
    TInt64 iStorage[9];
};

class RBTRegServ
{
public:
    IMPORT_C RBTRegServ();
    IMPORT_C TInt Connect();
    IMPORT_C void Close();

private:
    TInt iStorage[5];
};

class RBTRegistry
{
public:
    IMPORT_C RBTRegistry();
    IMPORT_C TInt Open(RBTRegServ& aServer);
    IMPORT_C void Close();
    // Completes with the number of devices, or with KErrNotFound.
    IMPORT_C void CreateView(const TBTRegistrySearch& aSearch, TRequestStatus& aStatus);
    IMPORT_C TInt CloseView();
    IMPORT_C void UnpairAllInView(TRequestStatus& aStatus);

private:
    TInt64 iStorage[22];
};

class CBTRegistryResponse : public CActive
{
public:
    IMPORT_C static CBTRegistryResponse* NewL(RBTRegistry& aView);
    IMPORT_C void Start(TRequestStatus& aStatus);
    IMPORT_C RBTDeviceArray& Results();
    __SDK_NOT_DERIVABLE;
};
