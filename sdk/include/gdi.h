// Colours, fonts and drawing.
#pragma once
#include <e32base.h>

class CFbsBitmap;
class CGraphicsDevice;

class TRgb
{
public:
    TRgb(TInt aRed, TInt aGreen, TInt aBlue) : iValue(0xff000000 | aRed << 16 | aGreen << 8 | aBlue) {}

private:
    TUint32 iValue;
};

#define KRgbBlack TRgb(0, 0, 0)
#define KRgbWhite TRgb(255, 255, 255)
#define KRgbRed TRgb(255, 0, 0)
#define KRgbGreen TRgb(0, 255, 0)
#define KRgbBlue TRgb(0, 0, 255)

class CFont : public CBase
{
public:
    IMPORT_C TInt HeightInPixels() const;
    IMPORT_C TInt AscentInPixels() const;
    IMPORT_C TInt TextWidthInPixels(const TDesC& aText) const;
    __SDK_NOT_DERIVABLE;
};

// The functions are in the order of the vtable. One named Slot is there only to hold its place.
class CGraphicsContext : public CBase
{
public:
    enum TDrawMode { EDrawModeXOR = 2, EDrawModePEN = 32 };
    enum TPenStyle { ENullPen, ESolidPen, EDottedPen, EDashedPen };
    enum TBrushStyle { ENullBrush, ESolidBrush };
    enum TTextAlign { ELeft, ECenter, ERight };

    virtual CGraphicsDevice* Device() const = 0;
    virtual void SetOrigin(const TPoint& aOrigin = TPoint()) = 0;
    virtual void SetDrawMode(TDrawMode aMode) = 0;
    virtual void SetClippingRect(const TRect& aRect) = 0;
    virtual void CancelClippingRect() = 0;
    virtual void Reset() = 0;
    virtual void UseFont(const CFont* aFont) = 0;
    virtual void DiscardFont() = 0;
    virtual void Slot11(), Slot12(), Slot13(), Slot14();
    virtual void SetPenColor(const TRgb& aColor) = 0;
    virtual void SetPenStyle(TPenStyle aStyle) = 0;
    virtual void SetPenSize(const TSize& aSize) = 0;
    virtual void SetBrushColor(const TRgb& aColor) = 0;
    virtual void SetBrushStyle(TBrushStyle aStyle) = 0;
    virtual void Slot20(), Slot21(), Slot22();
    virtual void MoveTo(const TPoint& aPoint) = 0;
    virtual void MoveBy(const TPoint& aVector) = 0;
    virtual void Plot(const TPoint& aPoint) = 0;
    virtual void DrawArc(const TRect& aRect, const TPoint& aStart, const TPoint& aEnd) = 0;
    virtual void DrawLine(const TPoint& aFrom, const TPoint& aTo) = 0;
    virtual void DrawLineTo(const TPoint& aPoint) = 0;
    virtual void DrawLineBy(const TPoint& aVector) = 0;
    virtual void Slot30();
    virtual void DrawPolyLine(const TPoint* aPoints, TInt aCount) = 0;
    virtual void DrawPie(const TRect& aRect, const TPoint& aStart, const TPoint& aEnd) = 0;
    virtual void DrawEllipse(const TRect& aRect) = 0;
    virtual void DrawRect(const TRect& aRect) = 0;
    virtual void DrawRoundRect(const TRect& aRect, const TSize& aCorner) = 0;
    virtual void Slot36(), Slot37(), Slot38();
    virtual void DrawBitmap(const TRect& aDestination, const CFbsBitmap* aBitmap) = 0;
    virtual void Slot40(), Slot41(), Slot42();
    virtual void DrawText(const TDesC& aText, const TPoint& aBaseline) = 0;
    virtual void DrawText(const TDesC& aText, const TRect& aBox, TInt aBaseline, TTextAlign aAlign = ELeft, TInt aMargin = 0) = 0;
    virtual void Slot45(), Slot46(), Slot47(), Slot48(), Slot49(), Slot50(), Slot51(), Slot52(), Slot53();
};
