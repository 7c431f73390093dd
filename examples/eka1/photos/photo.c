// From the camera server, through the media server's JPEG encoder, into the photo album.
#include "photos.h"

typedef struct { int self[3], type, uid, sampling, quality; } TMdaJfifClipFormat;

enum { KUidMdaJfifClipFormat = 0x1000398a, EColor420 = 1, EConvert = 5 };

static int outcome;

static void Complete(void* observer, int error)
{
    outcome = error;
    CALL("CActiveScheduler::Stop()");
}

static void AwaitObserverL(void)
{
    CALL("CActiveScheduler::Start()");
    LeaveIfError(outcome);
}

static void SnapL(void* bitmap)
{
    int camera[3], status;
    CALL("RCameraServ::RCameraServ()", camera);
    LeaveIfError(CALL("RCameraServ::Connect()", camera));
    CALL("RCameraServ::TurnCameraOn(TRequestStatus&)", camera, &status);
    WaitForRequest(&status);
    CALL("RCameraServ::GetImage(TRequestStatus&, CFbsBitmap&)", camera, &status, bitmap);
    WaitForRequest(&status);
    CALL("RHandleBase::Close()", camera);
    LeaveIfError(status);
}

const TDesC* TakePhotoLC(void)
{
    static void* const vtable[] = { 0, 0, Complete, Complete, Complete };
    void* const* observer = vtable;
    const TMdaJfifClipFormat jpeg = { .uid = KUidMdaJfifClipFormat, .sampling = EColor420, .quality = 90 };
    const TDesC* temporary = L("C:\\System\\Temp\\Photo.jpg");

    void* bitmap = NewBitmapL();
    CALL("CleanupStack::PushL(CBase*)", bitmap);
    SnapL(bitmap);
    void* writer = GET("CMdaImageBitmapToFileUtility::NewL(MMdaImageUtilObserver&, CMdaServer*)", &observer, 0);
    CALL("CleanupStack::PushL(CBase*)", writer);
    CALL("CMdaImageBitmapToFileUtility::CreateL(TDesC16 const&, TMdaClipFormat*, TMdaPackage*, TMdaPackage*)", writer, temporary, &jpeg, 0, 0);
    AwaitObserverL();
    CALL_VIRTUAL(writer, EConvert, bitmap, 0);
    AwaitObserverL();

    void* album = GET("CPAlbImageUtil::NewL()");
    CALL("CleanupStack::PushL(CBase*)", album);
    CALL("CPAlbImageUtil::MoveImageL(TDesC16 const&, int, CFbsBitmap&)", album, temporary, 0, bitmap);
    const TDesC* path = GET("CPAlbImageData::ResolveImagePathL()", GET("CPAlbImageUtil::ImageData() const", album));
    CALL("CleanupStack::PopAndDestroy(int)", 3);
    CALL("CleanupStack::PushL(void*)", path);
    return path;
}
