// A control that holds the photo album's viewer, and the commands that drive it. The debug log gets what it shows.
#include "photos.h"
#include "photos.hrh"

enum { KUid = 0x0e0c0e23 };
#include "application.h"

enum { EKeyLeftArrow = 0xf807, EKeyRightArrow, EKeyUpArrow, EKeyDownArrow, EEventKey = 1 };

static void *container, *viewer;

static void Report(void)
{
    TSize visible;
    CALL("CPAlbImageViewerBasic::VisibleSize()", &visible, viewer);
    Print(L("%dx%d at %d, loaded at %d, fitted %d, actual %d, busy %d"), visible.width, visible.height,
        CALL("CPAlbImageViewerBasic::ZoomRatio() const", viewer), CALL("CPAlbImageViewerBasic::DownscaleRatioInMemory() const", viewer),
        CALL("CPAlbImageViewerBasic::OptimumScale() const", viewer), CALL("CPAlbImageViewerBasic::ActualPixelsShown() const", viewer),
        CALL("CPAlbImageViewerBasic::IsBusy() const", viewer));
}

/** `path` is on the cleanup stack. */
static void ShowLD(const TDesC* path)
{
    TSize size;
    LeaveIfError(CALL("CPAlbImageViewerBasic::LoadImageL(TDesC16 const&, TDisplayMode)", viewer, path, EColor4K));
    CALL("CPAlbImageViewerBasic::LockImageFileL()", viewer);
    CALL("CPAlbImageViewerBasic::UnscaledSizeL()", &size, viewer);
    Print(L("%S is %dx%d, animated %d"), path, size.width, size.height, CALL("CPAlbImageViewerBasic::IsAnimation() const", viewer));
    CALL("CleanupStack::PopAndDestroy()");
}

static void FetchL(int command)
{
    void* data = GET("CPAlbImageData::NewL()");
    CALL("CleanupStack::PushL(CBase*)", data);
    const int isChosen = command == EOpenImage ? CALL("CPAlbImageFetchPopupList::RunL(CPAlbImageData*)", data)
        : command == EOpenPicture ? CALL("CPAlbPictureFetchPopupList::RunL(CPAlbImageData*)", data)
        : CALL("CPAlbPictureFetchPopupList::RunL(CPAlbImageData*, TDesC16 const&)", data, L("Which logo?"));
    if (!isChosen) Print(L("nothing chosen"));
    else if (command == EOpenImage) ShowLD(GET("CPAlbImageData::ResolveImagePathLC()", data));
    else ShowLD(GET("CPAlbImageData::ResolvePicturePathLC()", data));
    CALL("CleanupStack::PopAndDestroy()");
}

static void Notify(void* observer, int event) { Print(L("animation event %d"), event); }

static void PlayL(int loops)
{
    static void* const vtable[] = { 0, 0, Notify };
    static void* const* observer = vtable;
    CALL("CPAlbImageViewerBasic::SetAnimationObserver(MPAlbAnimationObserver*, int)", viewer, &observer, loops);
    CALL("CPAlbImageViewerBasic::PlayAnimationL()", viewer);
}

static void PrintDetailL(void)
{
    PrintBitmap(L("shown"), GET("CPAlbImageViewerBasic::Bitmap() const", viewer));
    PrintBitmap(L("detail"), GET("CPAlbImageViewerBasic::FreeScaleLC(TRect const&, TSize const&, int)", viewer, &(TRect){ 0, 0, 20, 10 }, &(TSize){ 50, 50 }, 1));
    CALL("CleanupStack::PopAndDestroy()");
}

static void Forget(void)
{
    CALL("CPAlbImageViewerBasic::ReleaseMemory()", viewer);
    CALL("CPAlbImageViewerBasic::ReleaseMemoryAndVisibleBitmap()", viewer);
    CALL("CPAlbImageViewerBasic::ReleaseImageFileLock()", viewer);
}

static void ReloadL(void)
{
    const int mode = EGray2;
    CALL("CPAlbImageViewerBasic::SetImageNameAndDisplaymodeL(TDesC16 const&, TDisplayMode const&)", viewer, L("C:\\Nokia\\Images\\house.png"), &mode);
    CALL("CPAlbImageViewerBasic::LoadImageL()", viewer);
}

void RunCommandL(int command)
{
    switch (command) {
    case ETakePhoto: ShowLD(TakePhotoLC()); break;
    case EOpenImage: case EOpenPicture: case EPickLogo: FetchL(command); break;
    case EZoomIn: CALL("CPAlbImageViewerBasic::ZoomInL()", viewer); break;
    case EZoomOut: CALL("CPAlbImageViewerBasic::ZoomOutL()", viewer); break;
    case EFit: CALL("CPAlbImageViewerBasic::ScaleOptimumL()", viewer); break;
    case ERotateLeft: CALL("CPAlbImageViewerBasic::RotateLeftL()", viewer); break;
    case ERotateRight: CALL("CPAlbImageViewerBasic::RotateRightL()", viewer); break;
    case EStretch: LeaveIfError(CALL("CPAlbImageViewerBasic::FreeScaleL(TSize, int)", viewer, 170, 40, 0)); break;
    case EDetail: PrintDetailL(); break;
    case EPlay: case ELoop: PlayL(command == ELoop); return;
    case EPause: CALL("CPAlbImageViewerBasic::StopAnimation()", viewer); return;
    case ECancel: CALL("CPAlbImageViewerBasic::CancelAnimation()", viewer); return;
    case EForget: Forget(); break;
    case EReload: ReloadL(); break;
    default: return;
    }
    Report();
}

static int OfferKeyEventL(void* control, const unsigned* code, int type)
{
    if (type != EEventKey) return 0;
    switch (*code) {
    case EKeyLeftArrow: CALL("CPAlbImageViewerBasic::PanLeft()", viewer); return 1;
    case EKeyRightArrow: CALL("CPAlbImageViewerBasic::PanRight()", viewer); return 1;
    case EKeyUpArrow: CALL("CPAlbImageViewerBasic::PanUp()", viewer); return 1;
    case EKeyDownArrow: CALL("CPAlbImageViewerBasic::PanDown()", viewer); return 1;
    case '1': CALL("CPAlbImageViewerBasic::SetPanningCenter(TPoint)", viewer, 0, 0); return 1;
    case '9': CALL("CPAlbImageViewerBasic::Scroll(TSize)", viewer, 999, 999); return 1;
    default: return 0;
    }
}

static int CountComponentControls(void* control) { return viewer != 0; }
static void* ComponentControl(void* control, int index) { return viewer; }

void OpenViewL(void* appUi)
{
    static void* vtable[2 + 27];
    TRect rect;
    container = NewL(48);
    CALL("CCoeControl::CCoeControl()", container);
    void** slots = Derive(container, vtable, 27);
    slots[1] = OfferKeyEventL;
    slots[22] = CountComponentControls;
    slots[23] = ComponentControl;
    CALL("CCoeControl::CreateWindowL()", container);
    CALL("CEikAppUi::ClientRect() const", &rect, appUi);
    CALL("CCoeControl::SetRect(TRect const&)", container, &rect);
    CALL("CCoeControl::Rect() const", &rect, container);
    viewer = GET("CPAlbImageViewerBasic::NewL(CCoeControl const*, TRect const&)", container, &rect);
    CALL("CCoeControl::ActivateL()", container);
    CALL("CCoeAppUi::AddToStackL(CCoeControl*, int, int)", appUi, container, 0, 0);
}

void CloseView(void* appUi)
{
    CALL("CCoeAppUi::RemoveFromStack(CCoeControl*)", appUi, container);
    Delete(viewer);
    Delete(container);
}
