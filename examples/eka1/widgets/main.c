// A list from a resource, with an icon from the phone's own file, and the commands that show everything else.
#include "widgets.h"
#include "widgets.hrh"

enum { KUid = 0x0e0c0e30 };
#include "application.h"

enum { KListResource = 4, R_AVKON_LIST_GEN_PANE = 0x8cc0075, R_AVKON_DIALOG_QUERY_VALUE_TEXT = 0x8cc0052 };
enum { EMbmAvkonQgn_prop_folder_small = 134 };

static void *ui, *container, *list;

void* NewControlL(void** vtable)
{
    void* control = NewL(KControlSize);
    CALL("CCoeControl::CCoeControl()", control);
    Derive(control, vtable, KControlSlots);
    return control;
}

static int CountComponents(void* self) { return 1; }
static void* Component(void* self, int index) { return list; }

static void SetIconsL(void* env)
{
    enum { KArraySize = 24 };
    const int id = EMbmAvkonQgn_prop_folder_small;
    void* icon = GET("CEikonEnv::CreateIconL(TDesC16 const&, int, int)", env, L("z:\\system\\data\\avkon.mbm"), id, id + 1);
    void* icons = NewL(KArraySize);
    CALL("CAknIconArray::CAknIconArray(int)", icons, 1);
    CALL("CArrayFixBase::InsertL(int, void const*)", icons, 0, &icon);
    void* data = GET("CColumnListBoxItemDrawer::ColumnData() const", GET("CEikColumnListBox::ItemDrawer() const", list));
    CALL("CColumnListBoxData::SetIconArray(CArrayPtr<CGulIcon>*)", data, icons);
}

void ConstructFromResourceL(void* control, int id)
{
    int reader[3];
    CALL("CCoeEnv::CreateResourceReaderLC(TResourceReader&, int) const", GET("CCoeEnv::Static()"), reader, id);
    CALL_VIRTUAL(control, EConstructFromResourceL, reader);
    CALL("CleanupStack::PopAndDestroy()");
}

static void CreateListL(void)
{
    enum { KListSize = 204 };
    list = NewL(KListSize);
    CALL("CAknSingleGraphicStyleListBox::CAknSingleGraphicStyleListBox()", list);
    CALL_VIRTUAL(list, ESetContainerWindowL, container);
    ConstructFromResourceL(list, KListResource);
    SetIconsL(GET("CCoeEnv::Static()"));
}

void OpenViewL(void* appUi)
{
    static void* vtable[2 + KControlSlots];
    TRect rect;
    ui = appUi;
    container = NewControlL(vtable);
    CALL("CCoeControl::CreateWindowL()", container);
    CreateListL();
    vtable[2 + ECountComponents] = CountComponents;
    vtable[2 + EComponent] = Component;
    CALL("CEikAppUi::ClientRect() const", &rect, ui);
    CALL("CCoeControl::SetRect(TRect const&)", container, &rect);
    CALL("CCoeControl::Rect() const", &rect, container);
    CALL("AknLayoutUtils::LayoutControl(CCoeControl*, TRect const&, int)", list, &rect, R_AVKON_LIST_GEN_PANE);
    CALL_VIRTUAL(container, EActivateL);
    CALL("CCoeAppUi::AddToStackL(CCoeControl*, int, int)", ui, list, 0, 0);
}

void CloseView(void* appUi)
{
    CALL("CCoeAppUi::RemoveFromStack(CCoeControl*)", ui, list);
    Delete(list);
    Delete(container);
    ClearNavigation();
    CloseClip();
    ClosePage();
}

static void ShowNoteL(const TDesC* text)
{
    enum { KNoteSize = 144 };
    void* note = NewL(KNoteSize);
    CALL("CAknInformationNote::CAknInformationNote()", note);
    CALL("CAknResourceNoteDialog::ExecuteLD(TDesC16 const&)", note, text);
}

static void AskL(void)
{
    const int noTone = 0;
    BUF(name, 20);
    void* query = GET("CAknTextQueryDialog::NewL(TDes16&, CAknQueryDialog::TTone const&)", &name, &noTone);
    if (CALL("CAknQueryDialog::ExecuteLD(int, TDesC16 const&)", query, R_AVKON_DIALOG_QUERY_VALUE_TEXT, L("Folder name:")))
        ShowNoteL(&name.head);
}

/** As a game does: ten rows of one value, straight into the screen's memory. */
static void Paint(void)
{
    enum { KPaletteEntries = 16, KFirstRow = 100, KValue = 0x0f00 };
    BUF8(info, 24);
    CALL("UserSvr::ScreenInfo(TDes8&)", &info);
    const struct { int hasWindow, window, hasAddress; unsigned short* address; TSize size; }* screen = (void*)info.units;
    unsigned short* pixels = screen->address + KPaletteEntries + KFirstRow * screen->size.width;
    for (int index = 0; index < 10 * screen->size.width; index++) pixels[index] = KValue;
}

void RunCommandL(int command)
{
    if (command == ENote) ShowNoteL(L("Message saved in Drafts"));
    if (command == EQuery) AskL();
    if (command == ELabel) PushLabelL(ui);
    if (command == EOwnControl) PushOwnControlL(ui);
    if (command == EPaint) Paint();
    if (command == EPlay) PlayClipL();
    if (command == EPage) OpenPageL(ui);
}
