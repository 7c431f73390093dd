// Shows the camera's viewfinder, takes a photo and draws it.
#include <aknapp.h>
#include <aknappui.h>
#include <akndoc.h>
#include <aknnotewrappers.h>
#include <coecntrl.h>
#include <ecam.h>
#include <eikstart.h>
#include "snap.hrh"

const CCamera::TFormat KFormat = CCamera::EFormatFbsBitmapColor16M;
const TInt KPhotoWidth = 640;
const TInt KZoomSteps = 10;
_LIT(KNoCamera, "No camera");
_LIT(KInUse, "Camera in use");
_LIT(KFailed, "Camera failed");

static void ShowErrorL(const TDesC& aText)
{
    CAknErrorNote* note = new (ELeave) CAknErrorNote;
    note->ExecuteLD(aText);
}

class CPictureView : public CCoeControl
{
public:
    void ConstructL(const TRect& aRect)
    {
        CreateWindowL();
        SetRect(aRect);
        ActivateL();
    }

    ~CPictureView() { delete iPicture; }

    // Takes the bitmap.
    void Show(CFbsBitmap* aPicture)
    {
        delete iPicture;
        iPicture = aPicture;
        DrawNow();
    }

private:
    void Draw(const TRect&) const
    {
        CWindowGc& gc = SystemGc();
        gc.SetBrushColor(TRgb(64, 64, 64));
        gc.Clear();
        if (!iPicture)
            return;
        const TSize size = iPicture->SizeInPixels();
        const TInt width = Size().iWidth;
        gc.DrawBitmap(TRect(0, 0, width, width * size.iHeight / size.iWidth), iPicture);
    }

    CFbsBitmap* iPicture;
};

class CSnapAppUi : public CAknAppUi, public MCameraObserver
{
    void ConstructL();
    ~CSnapAppUi();
    void HandleCommandL(TInt aCommand);
    void TakePhotoL();
    void ShowFrameL(CFbsBitmap& aFrame);
    TBool Succeeded(TInt aError);

    void ReserveComplete(TInt aError);
    void PowerOnComplete(TInt aError);
    void ViewFinderFrameReady(CFbsBitmap& aFrame);
    void ImageReady(CFbsBitmap* aBitmap, HBufC8* aData, TInt aError);
    void FrameBufferReady(MFrameBuffer*, TInt) {}

    CPictureView* iView;
    CCamera* iCamera;
};

void CSnapAppUi::ConstructL()
{
    BaseConstructL(EAknEnableSkin);
    iView = new (ELeave) CPictureView;
    iView->ConstructL(ClientRect());
    if (CCamera::CamerasAvailable() > 0)
        iCamera = CCamera::NewL(*this, 0);
}

CSnapAppUi::~CSnapAppUi()
{
    delete iCamera;
    delete iView;
}

void CSnapAppUi::HandleCommandL(TInt aCommand)
{
    if (aCommand == EAknSoftkeyExit || aCommand == EEikCmdExit)
        Exit();
    else if (!iCamera)
        ShowErrorL(KNoCamera);
    else if (aCommand == ECommandStart)
        iCamera->Reserve();
    else if (aCommand == ECommandZoom)
        iCamera->SetDigitalZoomFactorL(iCamera->DigitalZoomFactor() + KZoomSteps);
    else if (aCommand == ECommandTake)
        TakePhotoL();
}

void CSnapAppUi::TakePhotoL()
{
    // The sizes come largest first.
    TInt index = -1;
    TSize size;
    do
        iCamera->EnumerateCaptureSizes(size, ++index, KFormat);
    while (size.iWidth > KPhotoWidth);
    iCamera->StopViewFinder();
    TRAPD(error, iCamera->PrepareImageCaptureL(KFormat, index));
    if (Succeeded(error))
        iCamera->CaptureImage();
}

TBool CSnapAppUi::Succeeded(TInt aError)
{
    if (aError == KErrNone)
        return ETrue;
    TRAPD(ignored, ShowErrorL(aError == KErrInUse ? KInUse() : KFailed()));
    return EFalse;
}

void CSnapAppUi::ReserveComplete(TInt aError)
{
    if (Succeeded(aError))
        iCamera->PowerOn();
}

void CSnapAppUi::PowerOnComplete(TInt aError)
{
    if (!Succeeded(aError))
        return;
    TSize size = iView->Size();
    TRAPD(error, iCamera->StartViewFinderBitmapsL(size));
    Succeeded(error);
}

void CSnapAppUi::ViewFinderFrameReady(CFbsBitmap& aFrame)
{
    // A frame that there is no memory for is dropped.
    TRAPD(ignored, ShowFrameL(aFrame));
}

void CSnapAppUi::ShowFrameL(CFbsBitmap& aFrame)
{
    CFbsBitmap* copy = new (ELeave) CFbsBitmap;
    CleanupStack::PushL(copy);
    User::LeaveIfError(copy->Duplicate(aFrame.Handle()));
    CleanupStack::Pop(copy);
    iView->Show(copy);
}

void CSnapAppUi::ImageReady(CFbsBitmap* aBitmap, HBufC8*, TInt aError)
{
    iCamera->PowerOff();
    iCamera->Release();
    if (Succeeded(aError))
        iView->Show(aBitmap);
}

class CSnapDocument : public CAknDocument
{
public:
    CSnapDocument(CEikApplication& aApplication) : CAknDocument(aApplication) {}

private:
    CEikAppUi* CreateAppUiL() { return new (ELeave) CSnapAppUi; }
};

class CSnapApplication : public CAknApplication
{
    TUid AppDllUid() const { return TUid::Uid(KSnapUid); }
    CApaDocument* CreateDocumentL() { return new (ELeave) CSnapDocument(*this); }
};

static CApaApplication* NewApplication()
{
    return new CSnapApplication;
}

TInt E32Main()
{
    return EikStart::RunApplication(NewApplication);
}
