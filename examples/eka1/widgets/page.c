// A black page with an editor, an animation and a scroll bar frame of its own.
#include "widgets.h"

enum { KAnimationResource = 8 };
enum { EEditor, EAnimation, KParts };

static void *page, *frame, *parts[KParts];

static int CountComponents(void* self) { return KParts; }
static void* Component(void* self, int index) { return parts[index]; }

static void Draw(void* self, const TRect* area)
{
    const unsigned black = 0;
    void* gc = GET("CCoeControl::SystemGc() const", self);
    CALL("CWindowGc::SetBrushColor(TRgb const&)", gc, &black);
    CALL("CWindowGc::Clear()", gc);
}

static void CreatePartsL(void)
{
    enum { KEditorSize = 192, KWidth = 10, KLimit = 20, KLines = 1 };
    void* editor = parts[EEditor] = NewL(KEditorSize);
    CALL("CEikEdwin::CEikEdwin()", editor);
    CALL_VIRTUAL(editor, ESetContainerWindowL, page);
    CALL("CEikEdwin::ConstructL(int, int, int, int)", editor, 0, KWidth, KLimit, KLines);
    CALL("CEikEdwin::SetTextL(TDesC16 const*)", editor, L("On white"));
    CALL("CCoeControl::SetRect(TRect const&)", editor, &(TRect){ 10, 10, 166, 30 });

    void* animation = parts[EAnimation] = GET("CAknBitmapAnimation::NewL()");
    CALL_VIRTUAL(animation, ESetContainerWindowL, page);
    ConstructFromResourceL(animation, KAnimationResource);
    CALL("CCoeControl::SetRect(TRect const&)", animation, &(TRect){ 10, 50, 166, 70 });
    CALL("CAknBitmapAnimation::StartAnimationL()", animation);
}

/** At the last of three places, so that only the arrow that points up is dark. */
static void CreateFrameL(void)
{
    enum { KFrameSize = 36, EOff = 0, EOn };
    const int model[] = { 3, 0, 0 };
    frame = NewL(KFrameSize);
    CALL("CEikScrollBarFrame::CEikScrollBarFrame(CCoeControl*, MEikScrollBarObserver*, int)", frame, page, 0, 0);
    CALL("CEikScrollBarFrame::SetScrollBarVisibilityL(CEikScrollBarFrame::TScrollBarVisibility, CEikScrollBarFrame::TScrollBarVisibility)", frame, EOff, EOn);
    CALL("CEikScrollBarFrame::Tile(TEikScrollBarModel*)", frame, model);
    CALL("CEikScrollBarFrame::MoveVertThumbTo(int)", frame, 2);
}

void ClosePage(void)
{
    if (!page) return;
    for (int index = 0; index < KParts; index++) Delete(parts[index]);
    Delete(frame);
    Delete(page);
    page = 0;
}

void OpenPageL(void* appUi)
{
    static void* vtable[2 + KControlSlots];
    TRect rect;
    ClosePage();
    page = NewControlL(vtable);
    CALL("CCoeControl::CreateWindowL()", page);
    CreatePartsL();
    vtable[2 + ECountComponents] = CountComponents;
    vtable[2 + EComponent] = Component;
    vtable[2 + EDraw] = Draw;
    CALL("CEikAppUi::ClientRect() const", &rect, appUi);
    CALL("CCoeControl::SetRect(TRect const&)", page, &rect);
    CreateFrameL();
    CALL_VIRTUAL(page, EActivateL);
}
