// The camera. The virtual functions are in the order of the vtable. One named Slot is there only to hold its place.
#pragma once
#include <fbs.h>

class MFrameBuffer;
class TCameraInfo;

class MCameraObserver
{
public:
    virtual void ReserveComplete(TInt aError) = 0;
    virtual void PowerOnComplete(TInt aError) = 0;
    virtual void ViewFinderFrameReady(CFbsBitmap& aFrame) = 0;
    virtual void ImageReady(CFbsBitmap* aBitmap, HBufC8* aData, TInt aError) = 0;
    virtual void FrameBufferReady(MFrameBuffer* aBuffer, TInt aError) = 0;
};

class CCamera : public CBase
{
public:
    enum TFormat { EFormatJpeg = 0x10, EFormatExif = 0x20, EFormatFbsBitmapColor64K = 0x80, EFormatFbsBitmapColor16M = 0x100 };

    IMPORT_C static TInt CamerasAvailable();
    IMPORT_C static CCamera* NewL(MCameraObserver& aObserver, TInt aIndex);

    virtual void CameraInfo(TCameraInfo& aInfo) const = 0;
    virtual void Reserve() = 0;
    virtual void Release() = 0;
    virtual void PowerOn() = 0;
    virtual void PowerOff() = 0;
    virtual void Slot8(), Slot9(), Slot10();
    virtual void SetDigitalZoomFactorL(TInt aZoom = 0) = 0;
    virtual TInt DigitalZoomFactor() const = 0;
    virtual void Slot13(), Slot14(), Slot15(), Slot16(), Slot17(), Slot18(), Slot19(), Slot20(), Slot21(), Slot22(), Slot23(),
        Slot24();
    virtual void StartViewFinderBitmapsL(TSize& aSize) = 0;
    virtual void Slot26(), Slot27(), Slot28();
    virtual void StopViewFinder() = 0;
    virtual TBool ViewFinderActive() const = 0;
    virtual void Slot31(), Slot32();
    virtual void PrepareImageCaptureL(TFormat aFormat, TInt aSizeIndex) = 0;
    virtual void Slot34();
    virtual void CaptureImage() = 0;
    virtual void CancelCaptureImage() = 0;
    virtual void EnumerateCaptureSizes(TSize& aSize, TInt aSizeIndex, TFormat aFormat) const = 0;
};
