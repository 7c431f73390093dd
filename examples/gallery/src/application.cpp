// An application that shows each of Avkon's widgets, chosen from its Options menu.
#include <aknapp.h>
#include <aknappui.h>
#include <akndoc.h>
#include <aknnavi.h>
#include <eikstart.h>
#include "gallery.h"

class CGalleryAppUi : public CAknAppUi
{
public:
    ~CGalleryAppUi()
    {
        RemovePage();
        delete iNavigation;
    }

private:
    void ConstructL()
    {
        BaseConstructL(EAknEnableSkin);
        HandleCommandL(ECommandSingle);
    }

    void HandleCommandL(TInt aCommand)
    {
        switch (aCommand) {
        case EAknSoftkeyExit:
        case EEikCmdExit: Exit(); break;
        case ECommandGrid: ConstructAndShowL(NewGridPageL()); break;
        case ECommandControls: ConstructAndShowL(NewControlsPageL()); break;
        case ECommandEditor: ConstructAndShowL(NewEditorPageL()); break;
        case ECommandSettings: ShowL(NewSettingsL(R_SETTINGS, iMission)); break;
        case ECommandLinkSettings: ShowL(NewSettingsL(R_LINK_SETTINGS, iMission)); break;
        case ECommandTabs: ShowTabsL(); break;
        case ECommandNavigationLabel: NavigateL(NavigationPaneL().CreateNavigationLabelL(_L("The Solar System"))); break;
        case ECommandNavigationVolume: NavigateL(NavigationPaneL().CreateVolumeIndicatorL(R_NAVIGATION_VOLUME)); break;
        default:
            if (aCommand >= ECommandSingle && aCommand <= ECommandEmpty)
                ConstructAndShowL(NewListPageL(aCommand));
            else
                RunDialogL(aCommand, iMission);
        }
    }

    void HandleStatusPaneSizeChange()
    {
        CAknAppUi::HandleStatusPaneSizeChange();
        if (iPage)
            iPage->SetRect(ClientRect());
    }

    void ConstructAndShowL(CPage* aPage)
    {
        CleanupStack::PushL(aPage);
        aPage->ConstructL(ClientRect());
        CleanupStack::Pop(aPage);
        ShowL(aPage);
    }

    void ShowL(CCoeControl* aPage)
    {
        RemovePage();
        iPage = aPage;
        AddToStackL(iPage);
    }

    void RemovePage()
    {
        if (iPage)
            RemoveFromStack(iPage);
        delete iPage;
    }

    CAknNavigationControlContainer& NavigationPaneL()
    {
        return *static_cast<CAknNavigationControlContainer*>(StatusPane()->ControlL(TUid::Uid(EEikStatusPaneUidNavi)));
    }

    void NavigateL(CAknNavigationDecorator* aContent)
    {
        delete iNavigation;
        iNavigation = aContent;
        NavigationPaneL().PushL(*iNavigation);
    }

    void ShowTabsL()
    {
        NavigateL(NavigationPaneL().CreateTabGroupL());
        CAknTabGroup* tabs = static_cast<CAknTabGroup*>(iNavigation->DecoratedControl());
        tabs->AddTabL(1, _L("Rock"));
        tabs->AddTabL(2, _L("Gas"));
        tabs->AddTabL(3, _L("Ice"));
        tabs->SetActiveTabById(2);
    }

    TMission iMission;
    CCoeControl* iPage;
    CAknNavigationDecorator* iNavigation;
};

class CGalleryDocument : public CAknDocument
{
public:
    CGalleryDocument(CEikApplication& aApplication) : CAknDocument(aApplication) {}

private:
    CEikAppUi* CreateAppUiL() { return new (ELeave) CGalleryAppUi; }
};

class CGalleryApplication : public CAknApplication
{
    TUid AppDllUid() const { return TUid::Uid(KGalleryUid); }
    CApaDocument* CreateDocumentL() { return new (ELeave) CGalleryDocument(*this); }
};

static CApaApplication* NewApplication()
{
    return new CGalleryApplication;
}

TInt E32Main()
{
    return EikStart::RunApplication(NewApplication);
}
