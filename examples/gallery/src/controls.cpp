// The pages of plain controls: buttons, labels, an image and an editor.
#include <aknbutton.h>
#include <aknutils.h>
#include <eikedwin.h>
#include <eikimage.h>
#include <eiklabel.h>
#include <stringloader.h>
#include "gallery.h"

class CControlsPage : public CPage
{
    void CreateControlsL()
    {
        AddL(CAknButton::NewL(NewIconL(EMbmAvkonQgn_prop_folder_small), NULL, NULL, NULL, _L("Open"), KNullDesC, 0, 0));
        AddL(CAknButton::NewL(NULL, NULL, NULL, NULL, _L("Dimmed"), KNullDesC, 0, 0))->SetDimmed(ETrue);
        AddLabelL(_L("Title label"), EAknLogicalFontTitleFont);
        AddLabelL(_L("Primary label"), EAknLogicalFontPrimaryFont);
        AddLabelL(_L("Secondary label"), EAknLogicalFontSecondaryFont);

        CEikImage* image = AddL(new (ELeave) CEikImage);
        CFbsBitmap* mask;
        AknIconUtils::CreateIconLC(iPicture, mask, AknIconUtils::AvkonIconFileName(), EMbmAvkonQgn_note_info, EMbmAvkonQgn_note_info + 1);
        CleanupStack::Pop(2);
        image->SetPicture(iPicture, mask);
    }

    void AddLabelL(const TDesC& aText, TInt aFont)
    {
        CEikLabel* label = AddL(new (ELeave) CEikLabel);
        label->SetFont(AknLayoutUtils::FontFromId(aFont));
        label->SetTextL(aText);
    }

    // The two buttons share the top row, and the rest have a row each.
    void SizeChanged()
    {
        const TInt KButtons = 2;
        const TInt KMargin = 4;
        const TInt height = Size().iHeight / (CountComponentControls() - KButtons + 1);
        AknIconUtils::SetSize(iPicture, TSize(height - 2 * KMargin, height - 2 * KMargin));
        for (TInt index = 0; index < CountComponentControls(); index++) {
            const TInt width = Size().iWidth / (index < KButtons ? KButtons : 1);
            TRect rect(index < KButtons ? TPoint(index * width, 0) : TPoint(0, (index - KButtons + 1) * height), TSize(width, height));
            rect.Shrink(KMargin, KMargin);
            ComponentControl(index)->SetRect(rect);
        }
    }

    void Draw(const TRect&) const
    {
        CWindowGc& gc = SystemGc();
        gc.SetPenStyle(CGraphicsContext::ENullPen);
        gc.SetBrushStyle(CGraphicsContext::ESolidBrush);
        gc.SetBrushColor(KRgbWhite);
        gc.DrawRect(Rect());
    }

    // The image owns it.
    CFbsBitmap* iPicture;
};

class CEditorPage : public CPage
{
    void CreateControlsL()
    {
        CEikEdwin* editor = AddL(new (ELeave) CEikEdwin);
        editor->ConstructL(EEikEdwinNoAutoSelection | EEikEdwinNoHorizScrolling);
        editor->SetTextL(StringLoader::LoadLC(R_PANGRAMS));
        CleanupStack::PopAndDestroy();
    }
};

CPage* NewControlsPageL()
{
    return new (ELeave) CControlsPage;
}

CPage* NewEditorPageL()
{
    return new (ELeave) CEditorPage;
}
