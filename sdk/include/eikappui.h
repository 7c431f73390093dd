// The base classes of an application's user interface. The virtual functions are in the order of the vtable.
#pragma once
#include <coecntrl.h>
#include <eikon.hrh>

class CApaCommandLine;
class CEikHotKeyTable;
class CEikMenuBar;
class CEikMenuPane;
struct SExtendedError;

enum TApaCommand { EApaCommandOpen, EApaCommandCreate, EApaCommandRun };
enum TErrorHandlerResponse { EErrorNotHandled, ENoDisplay, EAlertDisplay, EInfoDisplay };
enum { ECoeStackPriorityDefault = 0, ECoeStackFlagStandard = 0 };

class CCoeAppUi : public CBase
{
public:
    IMPORT_C ~CCoeAppUi();
    IMPORT_C void AddToStackL(CCoeControl* aControl, TInt aPriority = ECoeStackPriorityDefault, TInt aFlags = ECoeStackFlagStandard);
    IMPORT_C void RemoveFromStack(CCoeControl* aControl);

protected:
    IMPORT_C virtual TCoeInputCapabilities InputCapabilities() const;
    IMPORT_C virtual void HandleWsEventL(const TWsEvent& aEvent, CCoeControl* aDestination);
    IMPORT_C virtual void PrepareToExit();
    IMPORT_C virtual void HandleScreenDeviceChangedL();
    IMPORT_C virtual TKeyResponse HandleKeyEventL(const TKeyEvent& aEvent, TEventCode aType);
    IMPORT_C virtual void HandleForegroundEventL(TBool aForeground);
    IMPORT_C virtual void HandleSwitchOnEventL(CCoeControl* aDestination);
    IMPORT_C virtual void HandleSystemEventL(const TWsEvent& aEvent);
    IMPORT_C virtual void HandleApplicationSpecificEventL(TInt aType, const TWsEvent& aEvent);
    IMPORT_C virtual void SetAndDrawFocus(TBool aFocus);
    IMPORT_C virtual CArrayFix<TCoeHelpContext>* HelpContextL() const;
    IMPORT_C virtual TBool FrameworkCallsRendezvous() const;
    IMPORT_C virtual void CCoeAppUi_Reserved_2();

    CCoeEnv* iCoeEnv;

private:
    TInt iPrivate[4];
};

class MEikMenuObserver
{
public:
    enum TMenuType { EMenuPane, EMenuBar };
    virtual void ProcessCommandL(TInt aCommand) = 0;
    IMPORT_C virtual CCoeControl* CreateCustomCommandControlL(TInt aType);
    IMPORT_C virtual void MEikCommandObserver_Reserved1();
    IMPORT_C virtual void MEikCommandObserver_Reserved2();
    IMPORT_C virtual void HandleAttemptDimmedSelectionL(TInt aCommand);
    IMPORT_C virtual TBool CheckHotKeyNotDimmedL(TInt aCommand);
    IMPORT_C virtual void RestoreMenuL(CCoeControl* aMenu, TInt aResourceId, TMenuType aType);
    IMPORT_C virtual void DynInitMenuPaneL(TInt aResourceId, CEikMenuPane* aPane);
    IMPORT_C virtual void DynInitMenuBarL(TInt aResourceId, CEikMenuBar* aBar);
    IMPORT_C virtual void HandleSideBarMenuL(TInt aResourceId, const TPoint& aPosition, TInt aModifiers, const CEikHotKeyTable* aTable);
    IMPORT_C virtual void OfferKeyToAppL(const TKeyEvent& aEvent, TEventCode aType);
    virtual void SetEmphasis(CCoeControl* aMenu, TBool aEmphasis) = 0;
    IMPORT_C virtual void Reserved_1_MenuObserver();
    IMPORT_C virtual void Reserved_2_MenuObserver();

private:
    TInt iPrivate[2];
};

class MCoeMessageObserver
{
public:
    enum TMessageResponse { EMessageNotHandled, EMessageHandled };
    virtual TMessageResponse HandleMessageL(TUint32 aWindowGroup, TUid aMessage, const TDesC8& aParameters) = 0;
    IMPORT_C virtual void MCoeMessageObserver_Reserved_1();
    IMPORT_C virtual void MCoeMessageObserver_Reserved_2();
};

class CEikAppUi : public CCoeAppUi, public MEikMenuObserver, public MCoeMessageObserver, public MObjectProvider
{
public:
    enum { EStandardApp = 0 };
    IMPORT_C ~CEikAppUi();
    IMPORT_C TRect ClientRect() const;
    IMPORT_C void SaveL();

    IMPORT_C virtual void ConstructL();
    IMPORT_C virtual void HandleModelChangeL();
    IMPORT_C virtual TBool ProcessCommandParametersL(TApaCommand aCommand, TFileName& aDocument, const TDesC8& aTail);
    IMPORT_C virtual TBool ProcessCommandParametersL(CApaCommandLine& aCommandLine);
    IMPORT_C virtual TRect ApplicationRect() const;
    IMPORT_C virtual void StopDisplayingMenuBar();
    IMPORT_C virtual void SetFadedL(TBool aFaded);
    IMPORT_C virtual void ReportResourceChangedToAppL(TInt aType);
    IMPORT_C virtual void HandleCommandL(TInt aCommand);
    IMPORT_C virtual void ProcessMessageL(TUid aMessage, const TDesC8& aParameters);
    IMPORT_C virtual void OpenFileL(const TDesC& aName);
    IMPORT_C virtual void CreateFileL(const TDesC& aName);
    IMPORT_C virtual TErrorHandlerResponse HandleError(TInt aError, const SExtendedError& aDetail, TDes& aText, TDes& aContext);
    IMPORT_C virtual void HandleResourceChangeL(TInt aType);
    IMPORT_C virtual void Exit();
    IMPORT_C void HandleSideBarMenuL(TInt aResourceId, const TPoint& aPosition, TInt aModifiers, const CEikHotKeyTable* aTable);
    IMPORT_C void ProcessCommandL(TInt aCommand);
    IMPORT_C void SetEmphasis(CCoeControl* aMenu, TBool aEmphasis);
    IMPORT_C TMessageResponse HandleMessageL(TUint32 aWindowGroup, TUid aMessage, const TDesC8& aParameters);
    IMPORT_C TTypeUid::Ptr MopSupplyObject(TTypeUid aId);
    IMPORT_C MObjectProvider* MopNext();
    IMPORT_C virtual TBool ValidFileType(TUid aType) const;
    IMPORT_C virtual void Reserved_3();
    IMPORT_C virtual void Reserved_4();

private:
    TInt iPrivate[6];
};
__SDK_SIZE(CEikAppUi, 72);
