// Servers, their sessions, and the objects behind sub-sessions. e32base.h includes this.
#pragma once
#include <e32base.h>

class CServer2;
class TSecurityInfo;

class CSession2 : public CBase
{
public:
    IMPORT_C ~CSession2();
    const CServer2* Server() const { return iServer; }
    IMPORT_C virtual void CreateL();
    IMPORT_C virtual TInt CountResources();
    virtual void ServiceL(const RMessage2& aMessage) = 0;
    IMPORT_C virtual void ServiceError(const RMessage2& aMessage, TInt aError);

protected:
    IMPORT_C CSession2();
    IMPORT_C virtual void Disconnect(const RMessage2& aMessage);
    IMPORT_C TInt Extension_(TUint aId, TAny*& aResult, TAny* aArgument);

private:
    TInt iPrivate[3];
    const CServer2* iServer;
    TAny* iSpare;
};
__SDK_SIZE(CSession2, 24);

class CServer2 : public CActive
{
public:
    enum TServerType { EUnsharableSessions, ESharableSessions, EGlobalSharableSessions };
    IMPORT_C ~CServer2();
    IMPORT_C void StartL(const TDesC& aName);

protected:
    IMPORT_C CServer2(TInt aPriority, TServerType aType = EUnsharableSessions);
    IMPORT_C TInt Extension_(TUint aId, TAny*& aResult, TAny* aArgument);
    IMPORT_C void DoCancel();
    IMPORT_C void RunL();
    IMPORT_C TInt RunError(TInt aError);
    IMPORT_C virtual void DoConnect(const RMessage2& aMessage);
    virtual CSession2* NewSessionL(const TVersion& aVersion, const RMessage2& aMessage) const = 0;

private:
    TInt iPrivate[19];
};
__SDK_SIZE(CServer2, 104);

class CPolicyServer : public CServer2
{
public:
    enum TFailureAction { EFailClient, EPanicClient };
    enum TCustomResult { EPass, EFail, EAsync };
    enum TSpecialCase { EAlwaysPass = 253, ENotSupported, ECustomCheck };

    struct TPolicyElement
    {
        TStaticSecurityPolicy iPolicy;
        TInt iAction;
    };

    // Each range of function numbers has an index into the elements, or a special case.
    struct TPolicy
    {
        TUint8 iOnConnect;
        TUint16 iRangeCount;
        const TInt* iRanges;
        const TUint8* iElementsIndex;
        const TPolicyElement* iElements;
    };

protected:
    IMPORT_C CPolicyServer(TInt aPriority, const TPolicy& aPolicy, TServerType aType = EUnsharableSessions);
    IMPORT_C TInt Extension_(TUint aId, TAny*& aResult, TAny* aArgument);
    IMPORT_C void RunL();
    IMPORT_C TInt RunError(TInt aError);
    IMPORT_C virtual TCustomResult CustomSecurityCheckL(const RMessage2& aMessage, TInt& aAction, TSecurityInfo& aMissing);
    IMPORT_C virtual TCustomResult CustomFailureActionL(const RMessage2& aMessage, TInt aAction, const TSecurityInfo& aMissing);

private:
    const TPolicy* iPolicy;
};
__SDK_SIZE(CPolicyServer, 108);

// Counts its users, and deletes itself when the last closes it.
class CObject : public CBase
{
public:
    IMPORT_C CObject();
    IMPORT_C ~CObject();
    IMPORT_C virtual TInt Open();
    IMPORT_C virtual void Close();
    IMPORT_C virtual TName Name() const;
    IMPORT_C virtual TFullName FullName() const;

protected:
    IMPORT_C TInt Extension_(TUint aId, TAny*& aResult, TAny* aArgument);

private:
    TInt iPrivate[6];
};
__SDK_SIZE(CObject, 28);

class CObjectCon : public CBase
{
public:
    IMPORT_C void AddL(CObject* aObject);
    __SDK_NOT_DERIVABLE;
};

class CObjectConIx : public CBase
{
public:
    IMPORT_C static CObjectConIx* NewL();
    IMPORT_C CObjectCon* CreateL();
    __SDK_NOT_DERIVABLE;
};

// Gives objects handles. Removing one closes it.
class CObjectIx : public CBase
{
public:
    IMPORT_C static CObjectIx* NewL();
    IMPORT_C TInt AddL(CObject* aObject);
    IMPORT_C CObject* At(TInt aHandle);
    IMPORT_C void Remove(TInt aHandle);
    __SDK_NOT_DERIVABLE;
};
