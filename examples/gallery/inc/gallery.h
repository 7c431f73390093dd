// The gallery's pages and dialogs, and what they share.
#pragma once
#include <akniconutils.h>
#include <avkon.mbg>
#include <badesca.h>
#include <coecntrl.h>
#include <gallery.rsg>
#include <in_sock.h>
#include "gallery.hrh"

// A window that fills the main pane. It owns its controls, and the first of them has the focus.
class CPage : public CCoeControl
{
public:
    ~CPage();
    void ConstructL(const TRect& aRect);

protected:
    virtual void CreateControlsL() = 0;
    template <class T> T* AddL(T* aControl) { return AdoptL(aControl), aControl; }
    TKeyResponse OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType);
    void SizeChanged();
    CCoeControl* ComponentControl(TInt aIndex) const { return iControls[aIndex]; }
    TInt CountComponentControls() const { return iCount; }

private:
    void AdoptL(CCoeControl* aControl);
    void FocusChanged(TDrawNow aDrawNow);

    enum { KMaxControls = 8 };
    CCoeControl* iControls[KMaxControls];
    TInt iCount;
};

// What the editors start with.
struct TMission
{
    TMission();

    TBuf<60> iName;
    TBuf<8> iPassword;
    TTime iLaunch;
    TInt iCrew = 3;
    TInt iTarget = 1;
    TInt iThrust = 70;
    TInt iVolume = 6;
    TBool iReturns = ETrue;
    TInetAddr iStation = TInetAddr(INET_ADDR(192, 0, 2, 77), 0);
    TTimeIntervalSeconds iZone = 19800;
};

CGulIcon* NewIconL(TMifAvkon aId);
// The mark, then three pictures.
CAknIconArray* NewIconsL();
// A row for each planet, and a column for each letter of aColumns. lists.cpp explains the letters.
CDesCArray* NewRowsL(const char* aColumns);

// These are still to be constructed.
CPage* NewListPageL(TInt aCommand);
CPage* NewGridPageL();
CPage* NewControlsPageL();
CPage* NewEditorPageL();

CCoeControl* NewSettingsL(TInt aResourceId, TMission& aMission);
void RunDialogL(TInt aCommand, TMission& aMission);
