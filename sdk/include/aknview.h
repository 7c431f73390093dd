// A view: one screen of an application, with its own menu and softkeys. The virtual functions are in the order of the vtable.
#pragma once
#include <aknappui.h>

class CAknViewAppUi;

class TVwsViewId
{
public:
    TUid iAppUid;
    TUid iViewUid;
};

class MCoeView
{
public:
    virtual TVwsViewId ViewId() const = 0;

private:
    virtual void ViewActivatedL(const TVwsViewId& aPrevious, TUid aMessageId, const TDesC8& aMessage) = 0;
    virtual void ViewDeactivated() = 0;
    IMPORT_C virtual void ViewScreenDeviceChangedL();
    IMPORT_C virtual void ViewConstructL();
    IMPORT_C virtual TBool ViewScreenModeCompatible(TInt aScreenMode);
    IMPORT_C virtual void PrepareForViewActivation();
    IMPORT_C virtual void MCoeView_Reserved_2();
    IMPORT_C virtual void MCoeView_Reserved_3();
    TInt iPrivate;
};

class CAknView : public CBase, public MCoeView, public MEikMenuObserver, public MObjectProvider
{
public:
    IMPORT_C CAknView();
    IMPORT_C ~CAknView();
    IMPORT_C void BaseConstructL(TInt aResourceId = 0);
    IMPORT_C TRect ClientRect() const;

    virtual TUid Id() const = 0;
    IMPORT_C virtual void HandleStatusPaneSizeChange();
    IMPORT_C TVwsViewId ViewId() const;
    IMPORT_C void ProcessCommandL(TInt aCommand);
    IMPORT_C virtual void HandleCommandL(TInt aCommand);
    IMPORT_C virtual CEikMenuBar* MenuBar() const;
    IMPORT_C virtual void HandleViewRectChange();
    IMPORT_C virtual void Redraw() const;

protected:
    IMPORT_C CAknViewAppUi* AppUi() const;
    IMPORT_C virtual void AknViewActivatedL(const TVwsViewId& aPrevious, TUid aMessageId, const TDesC8& aMessage);
    IMPORT_C virtual void Reserved_MtsmPosition();
    IMPORT_C virtual void Reserved_MtsmObject();
    virtual void DoActivateL(const TVwsViewId& aPrevious, TUid aMessageId, const TDesC8& aMessage) = 0;
    virtual void DoDeactivate() = 0;
    IMPORT_C void ViewActivatedL(const TVwsViewId& aPrevious, TUid aMessageId, const TDesC8& aMessage);
    IMPORT_C void ViewDeactivated();
    IMPORT_C void ViewScreenDeviceChangedL();
    IMPORT_C TTypeUid::Ptr MopSupplyObject(TTypeUid aId);
    IMPORT_C MObjectProvider* MopNext();
    IMPORT_C void SetEmphasis(CCoeControl* aMenu, TBool aEmphasis);
    IMPORT_C virtual void HandleForegroundEventL(TBool aForeground);

private:
    TInt iPrivate[12];
};
__SDK_SIZE(CAknView, 80);
