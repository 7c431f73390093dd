// What every S60 application needs in order to start: an application, which makes a document, which makes the UI.
#include <aknapp.h>
#include <akndoc.h>
#include <eikstart.h>
#include "appui.h"
#include "phonebook.hrh"

class CPhonebookDocument : public CAknDocument
{
public:
    CPhonebookDocument(CEikApplication& aApplication) : CAknDocument(aApplication) {}

private:
    CEikAppUi* CreateAppUiL() { return new (ELeave) CPhonebookAppUi; }
};

class CPhonebookApplication : public CAknApplication
{
    TUid AppDllUid() const { return TUid::Uid(KPhonebookUid); }
    CApaDocument* CreateDocumentL() { return new (ELeave) CPhonebookDocument(*this); }
};

static CApaApplication* NewApplication()
{
    return new CPhonebookApplication;
}

TInt E32Main()
{
    return EikStart::RunApplication(NewApplication);
}
