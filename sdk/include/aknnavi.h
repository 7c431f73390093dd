// The navigation pane under the title, and its tabs.
#pragma once
#include <coecntrl.h>

class CAknTabGroup : public CCoeControl
{
public:
    IMPORT_C void AddTabL(TInt aId, const TDesC& aText);
    IMPORT_C void SetActiveTabById(TInt aId);
    __SDK_NOT_DERIVABLE;
};

class CAknNavigationDecorator : public CCoeControl
{
public:
    IMPORT_C CCoeControl* DecoratedControl();
    __SDK_NOT_DERIVABLE;
};

class CAknNavigationControlContainer : public CCoeControl
{
public:
    IMPORT_C CAknNavigationDecorator* CreateTabGroupL();
    IMPORT_C CAknNavigationDecorator* CreateNavigationLabelL(const TDesC& aText = KNullDesC);
    IMPORT_C CAknNavigationDecorator* CreateVolumeIndicatorL(TInt aResourceId);
    IMPORT_C void PushL(CAknNavigationDecorator& aDecorator);
    __SDK_NOT_DERIVABLE;
};
