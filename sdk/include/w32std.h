// The window server's events and graphics context.
#pragma once
#include <e32keys.h>
#include <fbs.h>

class TWsEvent;

enum TEventCode { EEventNull, EEventKey, EEventKeyUp, EEventKeyDown };

struct TKeyEvent
{
    TUint iCode;
    TInt iScanCode;
    TUint iModifiers;
    TInt iRepeats;
};

struct TPointerEvent
{
    enum TType { EButton1Down, EButton1Up, EDrag = 6 };
    TType iType;
    TUint iModifiers;
    TPoint iPosition;
    TPoint iParentPosition;
};

class CWindowGc : public CGraphicsContext
{
public:
    virtual void Clear() = 0;
    virtual void Clear(const TRect& aRect) = 0;
    virtual void CopyRect(const TPoint& aOffset, const TRect& aRect) = 0;
    virtual void BitBlt(const TPoint& aPosition, const CFbsBitmap* aBitmap) = 0;
    __SDK_NOT_DERIVABLE;
};
