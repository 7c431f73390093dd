// A list in a window over the main pane.
#pragma once
#include <aknlists.h>

class AknPopupLayouts
{
public:
    enum TAknPopupLayouts { EMenuWindow, EMenuGraphicWindow, EMenuGraphicHeadingWindow, EMenuDoubleWindow };
};

class CAknPopupList : public CCoeControl
{
public:
    IMPORT_C static CAknPopupList* NewL(CEikListBox* aList, TInt aSoftkeys,
        AknPopupLayouts::TAknPopupLayouts aLayout = AknPopupLayouts::EMenuWindow);
    IMPORT_C void SetTitleL(const TDesC& aTitle);
    IMPORT_C TBool ExecuteLD();
    __SDK_NOT_DERIVABLE;
};
