// The user interface of an application that is made of views.
#pragma once
#include <aknview.h>

class CAknViewAppUi : public CAknAppUi
{
public:
    IMPORT_C ~CAknViewAppUi();
    IMPORT_C void BaseConstructL(TInt aFlags = EStandardApp);
    IMPORT_C void AddViewL(CAknView* aView);
    IMPORT_C void ActivateLocalViewL(TUid aView);

    IMPORT_C void HandleWsEventL(const TWsEvent& aEvent, CCoeControl* aDestination);
    IMPORT_C void HandleForegroundEventL(TBool aForeground);
    IMPORT_C void StopDisplayingMenuBar();
    IMPORT_C void ProcessCommandL(TInt aCommand);
    IMPORT_C void HandleStatusPaneSizeChange();

private:
    TInt iPrivate[7];
};
__SDK_SIZE(CAknViewAppUi, 148);
