#include "gallery.h"

CPage::~CPage()
{
    while (iCount > 0)
        delete iControls[--iCount];
}

void CPage::ConstructL(const TRect& aRect)
{
    CreateWindowL();
    CreateControlsL();
    SetRect(aRect);
    ActivateL();
}

void CPage::AdoptL(CCoeControl* aControl)
{
    iControls[iCount++] = aControl;
    aControl->SetContainerWindowL(*this);
}

TKeyResponse CPage::OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType)
{
    return iControls[0]->OfferKeyEventL(aEvent, aType);
}

void CPage::FocusChanged(TDrawNow aDrawNow)
{
    iControls[0]->SetFocus(IsFocused(), aDrawNow);
}

void CPage::SizeChanged()
{
    iControls[0]->SetRect(Rect());
}

TMission::TMission() : iName(_L("Voyager"))
{
    // The month and the day count from zero.
    iLaunch.Set(_L("19770804:125600."));
}

CGulIcon* NewIconL(TMifAvkon aId)
{
    CFbsBitmap* bitmap;
    CFbsBitmap* mask;
    AknIconUtils::CreateIconLC(bitmap, mask, AknIconUtils::AvkonIconFileName(), aId, aId + 1);
    CGulIcon* icon = CGulIcon::NewL(bitmap, mask);
    CleanupStack::Pop(2);
    return icon;
}

CAknIconArray* NewIconsL()
{
    const TMifAvkon ids[] = {
        EMbmAvkonQgn_indi_marked_add, EMbmAvkonQgn_prop_folder_small, EMbmAvkonQgn_note_info, EMbmAvkonQgn_note_warning
    };
    CAknIconArray* icons = new (ELeave) CAknIconArray(4);
    CleanupStack::PushL(icons);
    for (TMifAvkon id : ids) {
        CGulIcon* icon = NewIconL(id);
        CleanupStack::PushL(icon);
        icons->AppendL(icon);
        CleanupStack::Pop(icon);
    }
    CleanupStack::Pop(icons);
    return icons;
}
