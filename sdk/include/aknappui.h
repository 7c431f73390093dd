// The base class of an S60 application's user interface. New virtual functions are in the order of the vtable.
#pragma once
#include <avkon.hrh>
#include <avkon.rsg>
#include <eikappui.h>
#include <eikspane.h>

class TVwsViewId;

class MEikStatusPaneObserver
{
public:
    virtual void HandleStatusPaneSizeChange() = 0;
};

class MAknTouchPaneObserver
{
public:
    virtual void HandleTouchPaneSizeChange() = 0;
};

class MCoeViewDeactivationObserver
{
public:
    virtual void HandleViewDeactivation(const TVwsViewId& aOld, const TVwsViewId& aNew) = 0;

protected:
    IMPORT_C MCoeViewDeactivationObserver();
    IMPORT_C virtual void MCoeViewDeactivationObserver_Reserved_1();
    IMPORT_C virtual void MCoeViewDeactivationObserver_Reserved_2();

private:
    TInt iPrivate;
};

class CAknAppUiBase : public CEikAppUi
{
public:
    enum { EAknEnableSkin = 0x80000, EAknEnableMSK = 0x200000 };
    enum TAppUiOrientation { EAppUiOrientationUnspecified, EAppUiOrientationPortrait, EAppUiOrientationLandscape };
    IMPORT_C CAknAppUiBase();
    IMPORT_C ~CAknAppUiBase();
    IMPORT_C void SetOrientationL(TAppUiOrientation aOrientation);
    IMPORT_C void HandleScreenDeviceChangedL();
    IMPORT_C void HandleApplicationSpecificEventL(TInt aType, const TWsEvent& aEvent);
    IMPORT_C TRect ApplicationRect() const;
    IMPORT_C void SetFadedL(TBool aFaded);
    IMPORT_C void HandleResourceChangeL(TInt aType);
    IMPORT_C void Exit();
    IMPORT_C TTypeUid::Ptr MopSupplyObject(TTypeUid aId);

private:
    TInt iPrivate[4];
};

class CAknAppUi : public CAknAppUiBase, MEikStatusPaneObserver, public MCoeViewDeactivationObserver, public MAknTouchPaneObserver
{
public:
    IMPORT_C ~CAknAppUi();
    IMPORT_C void BaseConstructL(TInt aFlags = EStandardApp);
    IMPORT_C CEikStatusPane* StatusPane();

    IMPORT_C void ConstructL();
    IMPORT_C void HandleWsEventL(const TWsEvent& aEvent, CCoeControl* aDestination);
    IMPORT_C void PrepareToExit();
    IMPORT_C void HandleForegroundEventL(TBool aForeground);
    IMPORT_C void HandleSystemEventL(const TWsEvent& aEvent);
    IMPORT_C TErrorHandlerResponse HandleError(TInt aError, const SExtendedError& aDetail, TDes& aText, TDes& aContext);
    IMPORT_C void ProcessCommandL(TInt aCommand);

    IMPORT_C void HandleViewDeactivation(const TVwsViewId& aOld, const TVwsViewId& aNew);
    IMPORT_C void HandleTouchPaneSizeChange();
    IMPORT_C void HandleStatusPaneSizeChange();
    IMPORT_C virtual void Reserved_MtsmPosition();
    IMPORT_C virtual void Reserved_MtsmObject();

private:
    TInt iPrivate[4];
};
__SDK_SIZE(CAknAppUi, 120);
