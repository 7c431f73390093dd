// The CCamera of Symbian 7.0s: a viewfinder, a video frame, and a photo that is decoded, turned, scaled and saved.
#include "calls.h"

/** With no base, its vptr follows its fields. */
typedef struct { int frameNumber; TInt64 elapsed; void** vptr; } MFrameBuffer;
typedef struct { TRect coordinates; TSize twips; int bitsPerPixel; TInt64 delay; int flags; TSize size; } TFrameInfo;

enum { ECameraInfo = 1, EReserve, ERelease, EPowerOn, EPowerOff, EStartViewFinderBitmaps = 23, EStopViewFinder = 27 };
enum { EPrepareImageCapture = 31, ECaptureImage = 33, EPrepareVideoCapture = 36, EStartVideoCapture = 38, EStopVideoCapture };
enum { EFormatJpeg = 0x10, EFormatFbsBitmapColor4K = 0x40, EDecoderConvert = 1, ERotation90DegreesClockwise = 0 };

static void *camera, *jpeg;

static void ReserveComplete(void* observer, int error)
{
    LeaveIfError(error);
    CALL_VIRTUAL(camera, EPowerOn);
}

static void PowerOnComplete(void* observer, int error)
{
    LeaveIfError(error);
    CALL_VIRTUAL(camera, EStartViewFinderBitmaps, &(TSize){ 176, 144 });
}

static void ViewFinderFrameReady(void* observer, void* frame)
{
    PrintBitmap(L("viewfinder"), frame);
    CALL_VIRTUAL(camera, EStopViewFinder);
    CALL_VIRTUAL(camera, EPrepareVideoCapture, EFormatFbsBitmapColor4K, 2, 0, 1, 1);
    CALL_VIRTUAL(camera, EStartVideoCapture);
}

static void FrameBufferReady(void* observer, MFrameBuffer* buffer, int error)
{
    const int isLast = buffer->frameNumber == 1;
    if (isLast) {
        Print(L("frame 1 after %d microseconds"), buffer->elapsed.low);
        PrintBitmap(L("video"), VIRTUAL(void* (*)(), &buffer->vptr, 1)(buffer, 0));
    }
    VIRTUAL(void (*)(), &buffer->vptr, 2)(buffer);
    if (!isLast) return;
    CALL_VIRTUAL(camera, EStopVideoCapture);
    CALL_VIRTUAL(camera, EPrepareImageCapture, EFormatJpeg, 2);
    CALL_VIRTUAL(camera, ECaptureImage);
}

static void ImageReady(void* observer, void* bitmap, void* data, int error)
{
    LeaveIfError(error);
    jpeg = data;
    CALL("CActiveScheduler::Stop()");
}

static void WaitL(int* status)
{
    WaitForRequest(status);
    LeaveIfError(*status);
}

static void SaveL(int* fs)
{
    int status;
    void* decoder = GET("CImageDecoder::DataNewL(RFs&, TDesC8 const&, CImageDecoder::TOptions, TUid, TUid, TUid)", fs, jpeg, 0, 0, 0, 0);
    const TFrameInfo* info = GET("CImageDecoder::FrameInfo(int) const", decoder, 0);
    void* photo = CreateBitmapL(info->size.width, info->size.height, EColor16M);
    CALL_VIRTUAL(decoder, EDecoderConvert, &status, photo, 0);
    WaitL(&status);

    void *rotator = GET("CBitmapRotator::NewL()"), *scaler = GET("CBitmapScaler::NewL()"), *small = CreateBitmapL(80, 80, EColor16M);
    CALL("CBitmapRotator::Rotate(TRequestStatus*, CFbsBitmap&, CBitmapRotator::TRotationAngle)", rotator, &status, photo, ERotation90DegreesClockwise);
    WaitL(&status);
    CALL("CBitmapScaler::Scale(TRequestStatus*, CFbsBitmap&, CFbsBitmap&, int)", scaler, &status, photo, small, 1);
    WaitL(&status);

    void* encoder = GET("CImageEncoder::FileNewL(RFs&, TDesC16 const&, TDesC8 const&, CImageEncoder::TOptions)",
        fs, L("C:\\Nokia\\Images\\Turned.png"), L8("image/png"), 0);
    CALL("CImageEncoder::Convert(TRequestStatus*, CFbsBitmap const&, CFrameImageData const*)", encoder, &status, small, 0);
    WaitL(&status);
    void* made[] = { decoder, photo, rotator, scaler, small, encoder };
    for (unsigned index = 0; index < sizeof made / sizeof *made; index++) Delete(made[index]);
}

static void MainL(void)
{
    static void* const vtable[] = { 0, 0, ReserveComplete, PowerOnComplete, ViewFinderFrameReady, ImageReady, FrameBufferReady };
    void* const* observer = vtable;
    int fs = 0, info[20];
    camera = GET("CCamera::NewL(MCameraObserver&, int)", &observer, 0);
    CALL_VIRTUAL(camera, ECameraInfo, info);
    Print(L("%d camera with %d sizes in formats %x"), CALL("CCamera::CamerasAvailable()"), info[13], info[14]);
    CALL_VIRTUAL(camera, EReserve);
    CALL("CActiveScheduler::Start()");
    CALL_VIRTUAL(camera, EPowerOff);
    CALL_VIRTUAL(camera, ERelease);
    Delete(camera);
    LeaveIfError(CALL("RFs::Connect(int)", &fs, -1));
    SaveL(&fs);
    CALL("User::Free(void*)", jpeg);
    CALL("RHandleBase::Close()", &fs);
}

int E32Main(void) { return RunL(MainL); }
