// CPAlbImageFactory, CPAlbImageRecognizer and CPAlbBitmap.
#include "album.h"

typedef struct { TRect coordinates; TSize twips; int bitsPerPixel; TInt64 delay; int flags; TSize size; } TFrameInfo;

static void CreateComplete(void* observer, void* factory, int error, void* bitmap)
{
    if (bitmap) PrintBitmap(L("got"), bitmap);
    else Print(L("failed with %d"), error);
    Delete(bitmap);
    CALL("CActiveScheduler::Stop()");
}

static void Wait(void) { CALL("CActiveScheduler::Start()"); }

static void GetFile(void* factory, const TDesC* path)
{
    CALL("CPAlbImageFactory::GetImageAsync(TDesC16 const&, TDisplayMode)", factory, path, EColor16M);
}

static void PrintThumbnailL(void* factory, int width, int height)
{
    void* bitmap = Keep(CreateBitmapL(width, height, EColor16M));
    CALL("CPAlbImageFactory::CreateThumbnailFromBitmapL(CFbsBitmap&)", factory, bitmap);
    Print(L("%dx%d becomes %dx%d"), width, height, SizeOf(bitmap).width, SizeOf(bitmap).height);
    PopAndDestroy(1);
}

void FactoryL(void)
{
    static void* const vtable[] = { 0, 0, CreateComplete };
    void* const* observer = vtable;
    void *factory = Keep(GET("CPAlbImageFactory::NewL(MPAlbImageFactoryObserver*)", &observer));
    void *oslo = ImageLC(L("Trips"), L("Oslo.jpg")), *bitmap = Keep(CreateBitmapL(80, 96, EColor16M));
    GetFile(factory, NOTES);
    CALL("CPAlbImageFactory::CancelAsyncGet()", factory);
    GetFile(factory, HOUSE);
    Wait();
    GetFile(factory, NOTES);
    Wait();
    CALL("CPAlbImageFactory::GetImageAsync(CPAlbImageData&, TDisplayMode)", factory, oslo, EColor4K);
    Wait();
    CALL("CPAlbImageFactory::GetThumbnailAsync(CPAlbImageData&)", factory, oslo);
    Wait();
    Print(L("stored %d"), CALL("CPAlbImageFactory::HasThumbnailL(CPAlbImageData&)", factory, oslo));
    LeaveIfError(CALL("CPAlbImageFactory::DeleteThumbnail(CPAlbImageData&)", factory, oslo));
    Print(L("once deleted %d"), CALL("CPAlbImageFactory::LoadThumbnailL(CPAlbImageData&, CFbsBitmap&)", factory, oslo, bitmap));
    CALL("CPAlbImageFactory::CreateThumbFromBitmapL(CPAlbImageData&, CFbsBitmap&)", factory, oslo, bitmap);
    CALL("CPAlbImageFactory::DoCropBitmapL(CFbsBitmap&, TRect&)", factory, bitmap, &(TRect){ 5, 5, 15, 25 });
    PrintBitmap(L("cropped"), bitmap);
    LeaveIfError(CALL("CPAlbImageFactory::LoadThumbnailL(CPAlbImageData&, CFbsBitmap&)", factory, oslo, bitmap));
    PrintBitmap(L("loaded"), bitmap);
    PrintThumbnailL(factory, 480, 640);
    PrintThumbnailL(factory, 300, 20);
    PrintThumbnailL(factory, 20, 300);
    PrintThumbnailL(factory, 100, 100);
    PopAndDestroy(3);
}

static void RecognizeL(void* recognizer, const TDesC* path)
{
    BUF(type, 32);
    const int format = CALL("CPAlbImageRecognizer::TryRecognizeL(TDesC16 const&)", recognizer, path);
    CALL("TDes16::Copy(TDesC8 const&)", &type, GET("CPAlbImageRecognizer::MimeString()", recognizer));
    Print(L("format %d [%S] method %d, image %d, picture %d"), format, &type, CALL("CPAlbImageRecognizer::MatchMethod() const", recognizer),
        CALL("CPAlbImageRecognizer::IsImage(int)", recognizer, format), CALL("CPAlbImageRecognizer::IsPicture(int)", recognizer, format));
}

void RecognizerL(void)
{
    void* recognizer = Keep(GET("CPAlbImageRecognizer::NewL()"));
    TFrameInfo info;
    TTime time;
    int size;
    RecognizeL(recognizer, HOUSE);
    RecognizeL(recognizer, LOGO);
    RecognizeL(recognizer, NOTES);
    RecognizeL(recognizer, L("C:\\missing.jpg"));
    LeaveIfError(CALL("CPAlbImageRecognizer::FileInfoL(TDesC16 const&, TTime&, int&)", recognizer, NOTES, &time, &size));
    CALL("CPAlbImageRecognizer::FrameInfoL(TDesC16 const&, TFrameInfo&)", recognizer, LOGO, &info);
    Print(L("%d bytes of notes, and a logo of %dx%dx%d"), size, info.size.width, info.size.height, info.bitsPerPixel);
    PopAndDestroy(1);
}

static void PrintLoadedL(void* image)
{
    TSize size;
    CALL("CPAlbBitmap::BitmapSizeL()", &size, image);
    Print(L("ratio %d, %dx%d"), CALL("CPAlbBitmap::DownScaleRatio() const", image), size.width, size.height);
}

void AlbumBitmapL(void)
{
    const int depth = EColor16M;
    const TRect all = { 0, 0, 999, 999 };
    void* image = Keep(GET("CPAlbBitmap::NewL(TDesC16 const&, TDisplayMode const&)", HOUSE, &depth));
    void *target = Keep(CreateBitmapL(60, 60, EColor16M)), *mask = Keep(CreateBitmapL(60, 60, EGray2));
    TFrameInfo info;
    TSize size;
    CALL("CPAlbBitmap::BitmapOriginalSizeL()", &size, image);
    Print(L("%S is %dx%d, mode %d, animated %d, busy %d"), GET("CPAlbBitmap::FileName() const", image), size.width, size.height,
        *(int*)GET("CPAlbBitmap::DisplayMode() const", image), CALL("CPAlbBitmap::IsAnimation()", image), CALL("CPAlbBitmap::IsBusy() const", image));
    CALL("CPAlbBitmap::BitmapL(TRect const&, CFbsBitmap&, int, int)", image, &all, target, -4, 1);
    PrintBitmap(L("whole"), target);
    PrintLoadedL(image);
    CALL("CPAlbBitmap::SetRotationL(CPAlbBitmap::TPABRotationAngle)", image, 1);
    CALL("CPAlbBitmap::ReloadBitmapUsingDownscaleL(int)", image, -2);
    CALL("CPAlbBitmap::BitmapL(TRect const&, CFbsBitmap&, CFbsBitmap&, int, int)", image, &all, target, mask, -8, 0);
    PrintBitmap(L("turned"), target);
    PrintBitmap(L("mask"), mask);
    PrintLoadedL(image);
    CALL("CPAlbBitmap::ReleaseBitmap()", image);
    CALL("CPAlbBitmap::SetRotation(CPAlbBitmap::TPABRotationAngle)", image, 2);
    Print(L("rotation %d, ratio %d"), CALL("CPAlbBitmap::Rotation() const", image), CALL("CPAlbBitmap::DownScaleRatio() const", image));
    CALL("CPAlbBitmap::SetMaximumLoadingDepth(TDisplayMode)", image, EColor4K);
    Print(L("more frames %d"), CALL("CPAlbBitmap::GetAnimFrameWithMaskL(TRect const&, CFbsBitmap&, CFbsBitmap&, TFrameInfo&, int, int)",
        image, &all, target, mask, &info, 0, 1));
    PrintBitmap(L("in fewer colours"), target);
    CALL("CPAlbBitmap::ScaleBitmapL(CFbsBitmap const&, CFbsBitmap&, TRect const&, int)", mask, target, &(TRect){ 0, 0, 5, 5 }, 1);
    PrintBitmap(L("scaled"), target);
    CALL("CPAlbBitmap::OptimizedLoadSize(TSize const&, TSize const&)", &size, &(TSize){ 640, 480 }, &(TSize){ 44, 48 });
    Print(L("load at %dx%d"), size.width, size.height);
    CALL("CPAlbBitmap::Fit(TSize const&, TSize const&)", &size, &(TSize){ 640, 480 }, &(TSize){ 44, 48 });
    Print(L("fits as %dx%d"), size.width, size.height);
    PopAndDestroy(3);
}
