// An application with two faults that no ordinary test would show: a leak, and a panic when memory runs out.
#include <aknapp.h>
#include <aknappui.h>
#include <akndoc.h>
#include <aknnotewrappers.h>
#include <eikstart.h>
#include "faulty.hrh"

_LIT(KGreeting, "Hello there");

static void ShowNoteL(const TDesC& aText)
{
    CAknInformationNote* note = new (ELeave) CAknInformationNote;
    note->ExecuteLD(aText);
}

class CFaultyAppUi : public CAknAppUi
{
    void ConstructL() { BaseConstructL(EAknEnableSkin); }
    void HandleCommandL(TInt aCommand);
    void GreetL();
    void ShoutL();
};

void CFaultyAppUi::HandleCommandL(TInt aCommand)
{
    if (aCommand == ECommandGreet)
        GreetL();
    else if (aCommand == ECommandShout)
        ShoutL();
    else if (aCommand == EAknSoftkeyExit || aCommand == EEikCmdExit)
        Exit();
}

void CFaultyAppUi::GreetL()
{
    HBufC* text = KGreeting().AllocLC();
    ShowNoteL(*text);
    // The leak: this should be PopAndDestroy.
    CleanupStack::Pop(text);
}

void CFaultyAppUi::ShoutL()
{
    // The panic: Alloc, unlike AllocL, returns NULL when there is no memory.
    HBufC* text = KGreeting().Alloc();
    text->Des().UpperCase();
    CleanupStack::PushL(text);
    ShowNoteL(*text);
    CleanupStack::PopAndDestroy(text);
}

class CFaultyDocument : public CAknDocument
{
public:
    CFaultyDocument(CEikApplication& aApplication) : CAknDocument(aApplication) {}

private:
    CEikAppUi* CreateAppUiL() { return new (ELeave) CFaultyAppUi; }
};

class CFaultyApplication : public CAknApplication
{
    TUid AppDllUid() const { return TUid::Uid(KFaultyUid); }
    CApaDocument* CreateDocumentL() { return new (ELeave) CFaultyDocument(*this); }
};

static CApaApplication* NewApplication()
{
    return new CFaultyApplication;
}

TInt E32Main()
{
    return EikStart::RunApplication(NewApplication);
}
