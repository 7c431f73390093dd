// TPAlbSettings, and the publisher with its subscribers.
#include "album.h"

static int SetDefaultL(const TDesC* folder) { return CALL("TPAlbSettings::SetDefaultImageFolderL(TDesC16&)", folder); }

static void PrintChoicesL(const TDesC* when)
{
    Print(L("%S: %S, format %d"), when, GET("TPAlbSettings::DefaultImageFolderLC()"), CALL("TPAlbSettings::ImageSendingFormatL()"));
    PopAndDestroy(1);
}

void SettingsL(void)
{
    int upf = 1;
    PrintChoicesL(L("at first"));
    CALL("TPAlbSettings::RestoreL()");
    PrintChoicesL(L("restored"));
    CALL("TPAlbSettings::RestoreFoldersL()");
    Print(L("root %S"), GET("TPAlbSettings::RootImageFolderLC()"));
    Print(L("folder %S"), GET("TPAlbSettings::RootImageFolderWithSubFolderLC(TDesC16 const&)", L("Cities")));
    Print(L("thumbnails %S"), GET("TPAlbSettings::RootThumbnailFolderLC()"));
    Print(L("pictures %S %S"), GET("TPAlbSettings::PictureFolderLC()"), GET("TPAlbSettings::PictureFolder()"));
    Print(L("named %S %S"), GET("TPAlbSettings::PictureFolderNameLC()"), GET("TPAlbSettings::PictureFolderName()"));
    Print(L("card %S %S"), GET("TPAlbSettings::MMCRootImageFolderLC()"), GET("TPAlbSettings::MMCRootImageFolder()"));
    PopAndDestroy(6);
    Print(L("outside %d, relative %d"), SetDefaultL(L("C:\\System\\")), SetDefaultL(L("Cities\\")));
    LeaveIfError(SetDefaultL(L("E:\\Anywhere\\")));
    LeaveIfError(SetDefaultL(L("C:\\Nokia\\Images\\Cities")));
    CALL("TPAlbSettings::SetImageSendingFormatL(TPAlbSettings::TImageFormatSetting&)", &upf);
    PrintChoicesL(L("changed"));
}

typedef struct { void* const* vptr; int number; } Subscriber;

static void Update(Subscriber* self, void* publisher, int event) { Print(L("subscriber %d hears %d"), self->number, event); }

void SubscribersL(void)
{
    enum { KPublisherSize = 28 };
    static void* const vtable[] = { 0, 0, Update };
    Subscriber first = { vtable, 1 }, second = { vtable, 2 };
    int automatic[4];
    void* publisher = NewL(KPublisherSize);
    CALL("CPAlbPublisher::CPAlbPublisher()", publisher);
    CALL("CPAlbPublisher::ConstructL()", publisher);
    CALL("CPAlbPublisher::AttachL(MPAlbSubscriber*)", publisher, &first);
    CALL("TPAlbAutoSubscriber::TPAlbAutoSubscriber()", automatic);
    CALL("TPAlbAutoSubscriber::ConnectL(CPAlbPublisher*, MPAlbSubscriber*)", automatic, publisher, &second);
    CALL("CPAlbPublisher::Notify(int)", publisher, 10);
    CALL("CPAlbPublisher::Detach(MPAlbSubscriber*)", publisher, &first);
    CALL("CPAlbPublisher::Notify(int)", publisher, 20);
    CALL("TPAlbAutoSubscriber::~TPAlbAutoSubscriber()", automatic, 2);
    CALL("CPAlbPublisher::Notify(int)", publisher, 30);
    Print(L("nobody is left"));
    Delete(publisher);
}
