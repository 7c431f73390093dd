// An application. The virtual functions are in the order of the vtable.
#pragma once
#include <akndoc.h>

class CApaAppServer;
class CApaProcess;
class CDictionaryStore;

class CApaApplication : public CBase
{
public:
    IMPORT_C ~CApaApplication();
    virtual void PreDocConstructL() = 0;
    virtual CApaDocument* CreateDocumentL(CApaProcess* aProcess) = 0;
    virtual TUid AppDllUid() const = 0;
    virtual CDictionaryStore* OpenIniFileLC(RFs& aSession) const = 0;
    IMPORT_C virtual TFileName AppFullName() const;
    virtual void Capability(TDes8& aInfo) const = 0;
    IMPORT_C virtual void NewAppServerL(CApaAppServer*& aServer);
    IMPORT_C virtual void CApaApplication_Reserved1();
    IMPORT_C virtual void CApaApplication_Reserved2();

private:
    TInt iPrivate[3];
};

class CEikApplication : public CApaApplication
{
public:
    IMPORT_C ~CEikApplication();
    IMPORT_C CApaDocument* CreateDocumentL(CApaProcess* aProcess);
    IMPORT_C void Capability(TDes8& aInfo) const;
    IMPORT_C virtual void GetDefaultDocumentFileName(TFileName& aName) const;
    IMPORT_C virtual TFileName BitmapStoreName() const;
    IMPORT_C virtual TFileName ResourceFileName() const;
    IMPORT_C virtual void CEikApplication_Reserved1();
    IMPORT_C virtual void CEikApplication_Reserved2();

protected:
    IMPORT_C CEikApplication();

private:
    virtual CApaDocument* CreateDocumentL() = 0;
    TInt iPrivate[136];
};

class CAknApplication : public CEikApplication
{
public:
    IMPORT_C void PreDocConstructL();
    IMPORT_C CDictionaryStore* OpenIniFileLC(RFs& aSession) const;
    IMPORT_C void NewAppServerL(CApaAppServer*& aServer);
};
__SDK_SIZE(CAknApplication, 560);
