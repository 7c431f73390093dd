// Uses the part of the photo album that the command line names, and tells the debug log what came of it.
#include "album.h"

enum { KErrArgument = -6 };

void* Keep(void* object)
{
    CALL("CleanupStack::PushL(CBase*)", object);
    return object;
}

void* ImageLC(const TDesC* folder, const TDesC* name)
{
    void* data = Keep(GET("CPAlbImageData::NewL()"));
    CALL("CPAlbImageData::SetSubFolderL(TDesC16 const&)", data, folder);
    CALL("CPAlbImageData::SetImageNameL(TDesC16 const&)", data, name);
    return data;
}

static void RunCommandL(void)
{
    if (IsCommand(L("settings"))) SettingsL();
    else if (IsCommand(L("subscribers"))) SubscribersL();
    else if (IsCommand(L("data"))) ImageDataL();
    else if (IsCommand(L("saving"))) SavingL();
    else if (IsCommand(L("tidying"))) TidyingL();
    else if (IsCommand(L("emptying"))) EmptyingL();
    else if (IsCommand(L("factory"))) FactoryL();
    else if (IsCommand(L("recognizer"))) RecognizerL();
    else if (IsCommand(L("bitmap"))) AlbumBitmapL();
    else Leave(KErrArgument);
}

static void MainL(void) { PRINT_LEAVE("the command", RunCommandL()); }

int E32Main(void) { return RunL(MainL); }
