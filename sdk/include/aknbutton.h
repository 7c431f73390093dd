// A button with an icon, a text or both.
#pragma once
#include <coecntrl.h>
#include <gulicon.h>

class CAknButton : public CCoeControl
{
public:
    IMPORT_C static CAknButton* NewL(CGulIcon* aIcon, CGulIcon* aDimmedIcon, CGulIcon* aPressedIcon, CGulIcon* aHoverIcon,
        const TDesC& aText, const TDesC& aHelpText, TInt aFlags, TInt aStateFlags);
    __SDK_NOT_DERIVABLE;
};
