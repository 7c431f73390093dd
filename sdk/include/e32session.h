// The client's side of a server, and processes. e32std.h includes this.
#pragma once
#include <e32std.h>

enum TCapability {
    ECapabilityTCB, ECapabilityCommDD, ECapabilityPowerMgmt, ECapabilityMultimediaDD, ECapabilityReadDeviceData,
    ECapabilityWriteDeviceData, ECapabilityDRM, ECapabilityTrustedUI, ECapabilityProtServ, ECapabilityDiskAdmin,
    ECapabilityNetworkControl, ECapabilityAllFiles, ECapabilitySwEvent, ECapabilityNetworkServices,
    ECapabilityLocalServices, ECapabilityReadUserData, ECapabilityWriteUserData, ECapabilityLocation,
    ECapabilitySurroundingsDD, ECapabilityUserEnvironment, ECapability_None = -1
};

class TSecurityPolicy
{
public:
    enum TSecPolicyType { EAlwaysFail, EAlwaysPass };
    IMPORT_C TSecurityPolicy(TSecPolicyType aType);
    IMPORT_C TSecurityPolicy(TCapability aFirst, TCapability aSecond = ECapability_None, TCapability aThird = ECapability_None);

private:
    TUint32 iPrivate[2];
};

// A TSecurityPolicy that needs no constructor. Its first bytes are its kind and up to three capabilities.
struct TStaticSecurityPolicy
{
    TUint32 iKindAndCapabilities;
    TUint32 iMore;
};
#define _INIT_SECURITY_POLICY_C1(capability) { 0xffff0002 | (capability) << 8, 0xffffffff }

class TVersion
{
public:
    IMPORT_C TVersion(TInt aMajor, TInt aMinor, TInt aBuild);
    TInt8 iMajor, iMinor;
    TInt16 iBuild;
};

class TIpcArgs
{
public:
    enum TNothing { ENothing };
    TIpcArgs() : iKinds(0) {}
    template <class A> explicit TIpcArgs(A aFirst) : iKinds(0) { Set(0, aFirst); }
    template <class A, class B> TIpcArgs(A aFirst, B aSecond) : iKinds(0) { Set(0, aFirst), Set(1, aSecond); }
    template <class A, class B, class C> TIpcArgs(A aFirst, B aSecond, C aThird) : iKinds(0)
    {
        Set(0, aFirst), Set(1, aSecond), Set(2, aThird);
    }

    void Set(TInt aIndex, TNothing) { Put(aIndex, 0, EPlain); }
    void Set(TInt aIndex, TInt aValue) { Put(aIndex, aValue, EPlain); }
    void Set(TInt aIndex, RHandleBase aHandle) { Put(aIndex, aHandle.Handle(), EHandle); }
    void Set(TInt aIndex, TDes8* aBytes) { Put(aIndex, reinterpret_cast<TInt>(aBytes), EDes8); }
    void Set(TInt aIndex, TDes16* aText) { Put(aIndex, reinterpret_cast<TInt>(aText), EDes16); }
    void Set(TInt aIndex, const TDesC8* aBytes) { Put(aIndex, reinterpret_cast<TInt>(aBytes), EDesC8); }
    void Set(TInt aIndex, const TDesC16* aText) { Put(aIndex, reinterpret_cast<TInt>(aText), EDesC16); }

private:
    enum TKind { EPlain, EHandle, EDes8 = 4, EDes16, EDesC8, EDesC16, EBitsPerKind = 3 };

    void Put(TInt aIndex, TInt aValue, TKind aKind)
    {
        iValues[aIndex] = aValue;
        iKinds |= aKind << aIndex * EBitsPerKind;
    }

    TInt iValues[4];
    TInt iKinds;
};

class RSessionBase : public RHandleBase
{
protected:
    IMPORT_C TInt CreateSession(const TDesC& aServer, const TVersion& aVersion, TInt aMessageSlots);
    TInt Send(TInt aFunction, const TIpcArgs& aArgs) const { return DoSend(aFunction, &aArgs); }
    TInt SendReceive(TInt aFunction) const { return DoSendReceive(aFunction, NULL); }
    TInt SendReceive(TInt aFunction, const TIpcArgs& aArgs) const { return DoSendReceive(aFunction, &aArgs); }
    void SendReceive(TInt aFunction, const TIpcArgs& aArgs, TRequestStatus& aStatus) const { DoSendReceive(aFunction, &aArgs, aStatus); }

private:
    IMPORT_C TInt DoSend(TInt aFunction, const TIpcArgs* aArgs) const;
    IMPORT_C TInt DoSendReceive(TInt aFunction, const TIpcArgs* aArgs) const;
    IMPORT_C void DoSendReceive(TInt aFunction, const TIpcArgs* aArgs, TRequestStatus& aStatus) const;
};

// The fourth argument of each of its messages is its handle.
class RSubSessionBase
{
protected:
    RSubSessionBase() : iSubSessionHandle(0) {}
    TInt CreateSubSession(const RSessionBase& aSession, TInt aFunction) { return DoCreateSubSession(aSession, aFunction, NULL); }
    IMPORT_C TInt CreateAutoCloseSubSession(RSessionBase& aSession, TInt aFunction, const TIpcArgs& aArgs);
    IMPORT_C void CloseSubSession(TInt aFunction);
    TInt Send(TInt aFunction, const TIpcArgs& aArgs) const { return DoSend(aFunction, &aArgs); }
    TInt SendReceive(TInt aFunction) const { return DoSendReceive(aFunction, NULL); }
    TInt SendReceive(TInt aFunction, const TIpcArgs& aArgs) const { return DoSendReceive(aFunction, &aArgs); }
    void SendReceive(TInt aFunction, const TIpcArgs& aArgs, TRequestStatus& aStatus) const { DoSendReceive(aFunction, &aArgs, aStatus); }

private:
    IMPORT_C TInt DoCreateSubSession(const RSessionBase& aSession, TInt aFunction, const TIpcArgs* aArgs);
    IMPORT_C TInt DoSend(TInt aFunction, const TIpcArgs* aArgs) const;
    IMPORT_C TInt DoSendReceive(TInt aFunction, const TIpcArgs* aArgs) const;
    IMPORT_C void DoSendReceive(TInt aFunction, const TIpcArgs* aArgs, TRequestStatus& aStatus) const;

    RSessionBase iSession;
    TInt iSubSessionHandle;
};

class RMessagePtr2
{
public:
    RMessagePtr2() : iHandle(0) {}
    TBool IsNull() const { return iHandle == 0; }
    IMPORT_C void Complete(TInt aResult) const;
    IMPORT_C void Complete(RHandleBase aHandle) const;
    IMPORT_C void Panic(const TDesC& aCategory, TInt aReason) const;
    IMPORT_C void ReadL(TInt aIndex, TDes8& aBytes, TInt aOffset = 0) const;
    IMPORT_C void ReadL(TInt aIndex, TDes16& aText, TInt aOffset = 0) const;
    IMPORT_C TInt Write(TInt aIndex, const TDesC8& aBytes, TInt aOffset = 0) const;
    IMPORT_C void WriteL(TInt aIndex, const TDesC8& aBytes, TInt aOffset = 0) const;
    IMPORT_C void WriteL(TInt aIndex, const TDesC16& aText, TInt aOffset = 0) const;

private:
    // Completing a message clears this.
    mutable TInt iHandle;
};

class RMessage2 : public RMessagePtr2
{
public:
    TInt Function() const { return iFunction; }
    TInt Int0() const { return iArgs[0]; }
    TInt Int1() const { return iArgs[1]; }
    TInt Int2() const { return iArgs[2]; }
    TInt Int3() const { return iArgs[3]; }

private:
    TInt iFunction;
    TInt iArgs[4];
    TInt iPrivate[4];
};
__SDK_SIZE(RMessage2, 40);

class RSemaphore : public RHandleBase
{
public:
    IMPORT_C TInt CreateGlobal(const TDesC& aName, TInt aCount, TOwnerType aOwner = EOwnerProcess);
    IMPORT_C TInt Open(RMessagePtr2 aMessage, TInt aIndex, TOwnerType aOwner = EOwnerProcess);
    IMPORT_C void Signal();
    IMPORT_C void Wait();
};

class RChunk : public RHandleBase
{
public:
    IMPORT_C TInt CreateGlobal(const TDesC& aName, TInt aSize, TInt aMaxSize, TOwnerType aOwner = EOwnerProcess);
    IMPORT_C TUint8* Base() const;
};

class RProcess : public RHandleBase
{
public:
    IMPORT_C TInt Create(const TDesC& aFileName, const TDesC& aCommandLine, TOwnerType aOwner = EOwnerProcess);
    IMPORT_C void Resume();
    IMPORT_C void Rendezvous(TRequestStatus& aStatus) const;
    IMPORT_C static void Rendezvous(TInt aReason);
};
