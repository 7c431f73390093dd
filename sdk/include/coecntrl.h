// The base class of controls. The virtual functions are in the order of the vtable.
#pragma once
#include <coemain.h>

class CCoeTextDrawerBase;
class MCoeLayoutManager;
class RWriteStream;
class TCoeColorUse;
class TResourceReader;

enum TDrawNow { ENoDrawNow, EDrawNow };

class CCoeControlArray
{
public:
    enum TEvent { EControlAdded, EControlRemoved };
};

class CCoeControl : public CBase, public MObjectProvider
{
public:
    IMPORT_C CCoeControl();
    IMPORT_C ~CCoeControl();
    IMPORT_C void SetRect(const TRect& aRect);
    IMPORT_C TRect Rect() const;
    IMPORT_C TSize Size() const;
    IMPORT_C void SetFocus(TBool aFocus, TDrawNow aDrawNow = ENoDrawNow);
    IMPORT_C TBool IsFocused() const;
    IMPORT_C void DrawNow() const;
    IMPORT_C void DrawDeferred() const;
    IMPORT_C CWindowGc& SystemGc() const;

    IMPORT_C virtual TKeyResponse OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType);
    IMPORT_C virtual void MakeVisible(TBool aVisible);
    IMPORT_C virtual void SetDimmed(TBool aDimmed);
    IMPORT_C virtual void SetContainerWindowL(const CCoeControl& aContainer);
    IMPORT_C virtual void ConstructFromResourceL(TResourceReader& aReader);
    IMPORT_C virtual void ActivateL();
    IMPORT_C virtual void PrepareForFocusLossL();
    IMPORT_C virtual void PrepareForFocusGainL();
    IMPORT_C virtual void SetAdjacent(TInt aAdjacent);
    IMPORT_C virtual void SetNeighbor(CCoeControl* aNeighbor);
    IMPORT_C virtual TBool HasBorder() const;
    IMPORT_C virtual TSize MinimumSize();
    IMPORT_C virtual void HandleResourceChange(TInt aType);
    IMPORT_C virtual void GetColorUseListL(CArrayFix<TCoeColorUse>& aList) const;
    IMPORT_C virtual void GetHelpContext(TCoeHelpContext& aContext) const;
    IMPORT_C virtual TCoeInputCapabilities InputCapabilities() const;
    IMPORT_C virtual TInt SetParent(CCoeControl* aParent);
    IMPORT_C virtual void SetLayoutManagerL(MCoeLayoutManager* aLayout);
    IMPORT_C virtual TBool RequestRelayout(const CCoeControl* aChild);
    IMPORT_C virtual TInt TextBaselineOffset(const TSize& aSize) const;
    IMPORT_C virtual void SetTextBaselineSpacing(TInt aSpacing);
    IMPORT_C virtual void HandlePointerEventL(const TPointerEvent& aEvent);

protected:
    IMPORT_C void CreateWindowL();
    IMPORT_C virtual void HandlePointerBufferReadyL();
    IMPORT_C virtual void FocusChanged(TDrawNow aDrawNow);
    IMPORT_C virtual void SizeChanged();
    IMPORT_C virtual void PositionChanged();
    IMPORT_C virtual TInt CountComponentControls() const;
    IMPORT_C virtual CCoeControl* ComponentControl(TInt aIndex) const;
    IMPORT_C virtual void HandleControlArrayEventL(CCoeControlArray::TEvent aEvent, const CCoeControlArray* aArray, CCoeControl* aControl, TInt aId);
    IMPORT_C virtual void Reserved_CCoeControl_10();
    IMPORT_C virtual void Reserved_CCoeControl_11();
    IMPORT_C virtual void Reserved_CCoeControl_12();
    IMPORT_C virtual void Reserved_CCoeControl_13();
    IMPORT_C virtual void GetTextDrawer(CCoeTextDrawerBase*& aDrawer, const CCoeControl* aControl, TInt aKey) const;
    IMPORT_C virtual void Reserved_CCoeControl_8();
    IMPORT_C virtual void Reserved_CCoeControl_9();
    IMPORT_C TTypeUid::Ptr MopSupplyObject(TTypeUid aId);
    IMPORT_C MObjectProvider* MopNext();
    IMPORT_C virtual void Draw(const TRect& aRect) const;
    IMPORT_C virtual void WriteInternalStateL(RWriteStream& aStream) const;
    IMPORT_C virtual void Reserved_2();

    CCoeEnv* iCoeEnv;

private:
    TInt iPrivate[9];
};
__SDK_SIZE(CCoeControl, 52);
