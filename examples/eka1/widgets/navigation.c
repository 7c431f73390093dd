// The navigation pane, with a label of Avkon's or a control of the application's own.
#include "widgets.h"

enum { EEikStatusPaneUidNavi = 0x100059bd };
/** Slots of CWindowGc. */
enum { EUseFont = 7, EDiscardFont, ESetPenColor = 13, EDrawText = 39 };

static void* decorator;

void ClearNavigation(void)
{
    Delete(decorator);
    decorator = 0;
}

static void* PaneL(void* appUi)
{
    ClearNavigation();
    return GET("CEikStatusPaneBase::ControlL(TUid) const", GET("CAknAppUi::StatusPane()", appUi), EEikStatusPaneUidNavi);
}

void PushLabelL(void* appUi)
{
    void* pane = PaneL(appUi);
    decorator = GET("CAknNavigationControlContainer::CreateNavigationLabelL(TDesC16 const&)", pane, L("8 folders"));
    CALL("CAknNavigationControlContainer::PushL(CAknNavigationDecorator&)", pane, decorator);
}

static void Draw(void* self, const TRect* area)
{
    const unsigned yellow = 0x00ffff;
    TRect rect;
    void* gc = GET("CCoeControl::SystemGc() const", self);
    CALL("CCoeControl::Rect() const", &rect, self);
    CALL_VIRTUAL(gc, EUseFont, GET("LatinPlain12()"));
    CALL_VIRTUAL(gc, ESetPenColor, &yellow);
    CALL_VIRTUAL(gc, EDrawText, L("Drawn by the app"), &(TSize){ rect.left, rect.bottom - 3 });
    CALL_VIRTUAL(gc, EDiscardFont);
}

void PushOwnControlL(void* appUi)
{
    static void* vtable[2 + KControlSlots];
    void* pane = PaneL(appUi);
    void* control = NewControlL(vtable);
    vtable[2 + EDraw] = Draw;
    decorator = GET("CAknNavigationDecorator::NewL(CAknNavigationControlContainer*, CCoeControl*, CAknNavigationDecorator::TControlType)", pane, control, 0);
    CALL("CAknNavigationControlContainer::PushL(CAknNavigationDecorator&)", pane, decorator);
}
