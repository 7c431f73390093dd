// An application's document. The virtual functions are in the order of the vtable.
#pragma once
#include <f32file.h>

class CApaWindowGroupName;
class CEikApplication;
class CEikAppUi;
class CFileStore;
class CStreamDictionary;
class CStreamStore;
class MApaEmbeddedDocObserver;
class RWriteStream;

class CPicture
{
public:
    enum TDetach { EDetachFull, EDetachDraw };
};

class CApaDocument : public CBase
{
public:
    class TCapability;
    IMPORT_C ~CApaDocument();
    virtual void NewDocumentL() = 0;
    virtual CFileStore* CreateFileStoreLC(RFs& aSession, const TDesC& aName) = 0;
    IMPORT_C virtual CPicture* GlassPictureL();
    virtual void EditL(MApaEmbeddedDocObserver* aContainer, TBool aReadOnly) = 0;
    virtual void PrintL(const CStreamStore& aStore) = 0;
    virtual void SaveL() = 0;
    virtual void StoreL(CStreamStore& aStore, CStreamDictionary& aDictionary) const = 0;
    virtual void RestoreL(const CStreamStore& aStore, const CStreamDictionary& aDictionary) = 0;
    virtual void DetachFromStoreL(CPicture::TDetach) {}
    IMPORT_C virtual void ExternalizeL(RWriteStream& aStream) const;
    virtual TBool IsEmpty() const = 0;
    IMPORT_C virtual void ValidatePasswordL() const;
    IMPORT_C virtual TCapability Capability() const;
    virtual TBool HasChanged() const = 0;
    IMPORT_C virtual void OpenFileL(CFileStore*& aStore, RFile& aFile);
    IMPORT_C virtual void Reserved_2();

private:
    TInt iPrivate[4];
};

class MSaveObserver
{
public:
    enum TSaveType { ESaveNone, ESaveData, ESaveAll };
    virtual void SaveL(TSaveType aType) = 0;
};

class CEikDocument : public CApaDocument, public MSaveObserver
{
public:
    IMPORT_C ~CEikDocument();
    IMPORT_C void NewDocumentL();
    IMPORT_C CFileStore* CreateFileStoreLC(RFs& aSession, const TDesC& aName);
    IMPORT_C void EditL(MApaEmbeddedDocObserver* aContainer, TBool aReadOnly);
    IMPORT_C void PrintL(const CStreamStore& aStore);
    IMPORT_C void SaveL();
    IMPORT_C void StoreL(CStreamStore& aStore, CStreamDictionary& aDictionary) const;
    IMPORT_C void RestoreL(const CStreamStore& aStore, const CStreamDictionary& aDictionary);
    IMPORT_C void ExternalizeL(RWriteStream& aStream) const;
    IMPORT_C TBool IsEmpty() const;
    IMPORT_C void ValidatePasswordL() const;
    IMPORT_C TBool HasChanged() const;
    IMPORT_C void OpenFileL(CFileStore*& aStore, RFile& aFile);
    IMPORT_C void Reserved_2();

    virtual CEikAppUi* CreateAppUiL() = 0;
    IMPORT_C virtual CFileStore* OpenFileL(TBool aOpen, const TDesC& aName, RFs& aSession);
    IMPORT_C virtual void UpdateTaskNameL(CApaWindowGroupName* aName);
    IMPORT_C void SaveL(TSaveType aType);

private:
    TInt iPrivate[4];
};

class CAknDocument : public CEikDocument
{
public:
    IMPORT_C CFileStore* OpenFileL(TBool aOpen, const TDesC& aName, RFs& aSession);
    IMPORT_C void OpenFileL(CFileStore*& aStore, RFile& aFile);

protected:
    IMPORT_C CAknDocument(CEikApplication& aApplication);
};
__SDK_SIZE(CAknDocument, 40);
