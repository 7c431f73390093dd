// The application, its document and its UI, as a compiler would derive them from Avkon's.
#include "photos.h"

enum { KUid = 0x0e0c0e23, EEikCmdExit = 0x100, EAknSoftkeyExit = 3009 };
/** Where the UI's other bases are. */
enum { KMenuObserver = 20, KStatusPaneObserver = 72, KViewObserver = 76 };

static void ConstructUiL(void* ui)
{
    CALL("CAknAppUi::BaseConstructL(int)", ui, 0);
    OpenViewL(ui);
}

static void DestroyUi(void* ui, int flags)
{
    CloseView(ui);
    CALL("CAknAppUi::~CAknAppUi()", ui, flags);
}

static void HandleCommandL(void* ui, int command)
{
    if (command == EEikCmdExit || command == EAknSoftkeyExit) CALL("CEikAppUi::Exit()", ui);
    else RunCommandL(command);
}

static void ProcessCommandL(char* base, int command) { CALL("CAknAppUi::ProcessCommandL(int)", base - KMenuObserver, command); }
static void StatusPaneChanged(char* base) { CALL("CAknAppUi::HandleStatusPaneSizeChange()", base - KStatusPaneObserver); }

static void ViewDeactivated(char* base, void* from, void* to)
{
    CALL("CAknAppUi::HandleViewDeactivation(TVwsViewId const&, TVwsViewId const&)", base - KViewObserver, from, to);
}

static void* CreateAppUiL(void* document)
{
    static void *vtable[2 + 28], *menuVtable[2 + 11], *paneVtable[2 + 1], *viewVtable[2 + 1];
    char* ui = NewL(96);
    CALL("CEikAppUi::CEikAppUi()", ui);
    void** slots = Derive(ui, vtable, 26);
    slots[0] = DestroyUi;
    slots[1] = IMPORT("CAknAppUi::HandleWsEventL(TWsEvent const&, CCoeControl*)");
    slots[2] = IMPORT("CAknAppUi::PrepareToExit()");
    slots[7] = IMPORT("CAknAppUi::HandleForegroundEventL(int)");
    slots[9] = IMPORT("CAknAppUi::HandleSystemEventL(TWsEvent const&)");
    slots[13] = ConstructUiL;
    slots[17] = HandleCommandL;
    slots[21] = IMPORT("CAknAppUi::HandleError(int, SExtendedError const&, TDes16&, TDes16&)");
    slots[26] = IMPORT("CAknAppUi::Reserved_MtsmPosition()");
    slots[27] = IMPORT("CAknAppUi::Reserved_MtsmObject()");
    Derive(ui + KMenuObserver, menuVtable, 11)[0] = ProcessCommandL;
    Derive(ui + KStatusPaneObserver, paneVtable, 1)[0] = StatusPaneChanged;
    Derive(ui + KViewObserver, viewVtable, 1)[0] = ViewDeactivated;
    return ui;
}

static void* CreateDocumentL(void* application)
{
    static void* vtable[2 + 21];
    void* document = NewL(36);
    CALL("CAknDocument::CAknDocument(CEikApplication&)", document, application);
    Derive(document, vtable, 21)[17] = CreateAppUiL;
    return document;
}

static int AppDllUid(void* application) { return KUid; }

void* NewApplication(void)
{
    static void* vtable[2 + 13];
    void* application = NewL(556);
    CALL("CEikApplication::CEikApplication()", application);
    void** slots = Derive(application, vtable, 13);
    slots[1] = IMPORT("CAknApplication::PreDocConstructL()");
    slots[3] = AppDllUid;
    slots[4] = IMPORT("CAknApplication::OpenIniFileLC(RFs&) const");
    slots[12] = CreateDocumentL;
    return application;
}
