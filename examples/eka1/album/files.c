// CPAlbImageData and CPAlbImageUtil.
#include "album.h"

static void PrintName(const TDesC* label, void* data)
{
    Print(L("%S [%S] %S"), label, GET("CPAlbImageData::SubFolder() const", data), GET("CPAlbImageData::ImageName() const", data));
}

static void ParseL(void* data, const TDesC* path)
{
    CALL("CPAlbImageData::SetNameAndSubFolderL(TDesC16 const&)", data, path);
    PrintName(path, data);
}

static void PrintBoth(void* pushed, void* owned)
{
    Print(L("%S %d"), pushed, CALL("TDesC16::Compare(TDesC16 const&) const", pushed, owned));
    CALL("User::Free(void*)", owned);
    PopAndDestroy(1);
}

void ImageDataL(void)
{
    void *data = ImageLC(L("Trips"), L("Oslo.jpg")), *other = Keep(GET("CPAlbImageData::NewL(CPAlbImageData const&)", data));
    Print(L("a copy is equal %d"), CALL("CPAlbImageData::operator==(CPAlbImageData const&) const", data, other));
    ParseL(other, L("\\name.jpg"));
    ParseL(other, L("c:\\test\\folder\\name.jpg"));
    ParseL(other, L("C:\\Nokia\\Images\\Fjord.jpg"));
    Print(L("another is equal %d"), CALL("CPAlbImageData::operator==(CPAlbImageData const&) const", data, other));
    PrintBoth(GET("CPAlbImageData::ResolveImagePathLC()", data), GET("CPAlbImageData::ResolveImagePathL()", data));
    PrintBoth(GET("CPAlbImageData::ResolveThumbnailPathLC()", data), GET("CPAlbImageData::ResolveThumbnailPathL()", data));
    PrintBoth(GET("CPAlbImageData::ResolvePicturePathLC()", data), GET("CPAlbImageData::ResolvePicturePathL()", data));
    Print(L("image %d, thumbnail %d, picture %d, newer %d, modifiable %d"), CALL("CPAlbImageData::ImageExistsL()", data),
        CALL("CPAlbImageData::ThumbnailExistsL()", data), CALL("CPAlbImageData::PictureExistsL()", data),
        CALL("CPAlbImageData::ImageIsNewerL()", data), CALL("CPAlbImageData::IsModifiableL()", data));
    CALL("CPAlbImageData::RenameL(CPAlbImageData&)", data, other);
    PrintName(L("renamed to"), data);
    void* logo = ImageLC(L("Inbox"), L("logo.ota"));
    PRINT_LEAVE("renaming onto another", CALL("CPAlbImageData::RenameL(CPAlbImageData&)", logo, data));
    CALL("CPAlbImageData::DeleteL()", logo);
    PRINT_LEAVE("deleting twice", CALL("CPAlbImageData::DeleteL()", logo));
    PopAndDestroy(3);
}

void SavingL(void)
{
    void *util = Keep(GET("CPAlbImageUtil::NewL()")), *data = GET("CPAlbImageUtil::ImageData() const", util);
    void* picture = Keep(CreateBitmapL(352, 288, EColor4K));
    CALL("CPAlbImageUtil::CopyImageL(TDesC16 const&, int)", util, HOUSE, 0);
    CALL("CPAlbImageUtil::CopyImageL(TDesC16 const&, int, CFbsBitmap&)", util, HOUSE, 0, picture);
    PrintName(L("the second copy is"), data);
    PrintBitmap(L("its thumbnail is"), picture);
    CALL("CPAlbImageUtil::CopyAndRecognizeL(TDesC16 const&, int)", util, HOUSE, 1);
    PrintName(L("the replacement is"), data);
    CALL("CPAlbImageUtil::FetchFreeImageNameL(TDesC16 const&)", util, L("house.png"));
    PrintName(L("free"), data);
    CALL("CPAlbImageUtil::FetchFreeImageNameL(TDesC16 const&, TDesC16 const&)", util, L("Oslo.jpg"), L("Trips"));
    PrintName(L("free"), data);

    CALL("CPAlbImageUtil::SetCreateThumbnails(int)", util, 0);
    CALL("CPAlbImageUtil::CopyImageL(TDesC16 const&, TDesC16 const&, int)", util, HOUSE, L("A"), 0);
    CALL("CPAlbImageUtil::CopyImageL(TDesC16 const&, TDesC16 const&, int, CFbsBitmap&)", util, HOUSE, L("B"), 0, picture);
    CALL("CPAlbImageUtil::MoveImageL(TDesC16 const&, TDesC16 const&, int)", util, L("C:\\Nokia\\Images\\A\\house.png"), L("C"), 0);
    CALL("CPAlbImageUtil::MoveImageL(TDesC16 const&, TDesC16 const&, int, CFbsBitmap&)", util, L("C:\\Nokia\\Images\\B\\house.png"), L("D"), 0, picture);
    CALL("CPAlbImageUtil::MoveImageL(TDesC16 const&, int, CFbsBitmap&)", util, L("C:\\Nokia\\Images\\Trips\\Oslo.jpg"), 0, picture);
    CALL("CPAlbImageUtil::MoveImageL(TDesC16 const&, int)", util, HOUSE, 0);

    CALL("CPAlbImageUtil::CopyPictureL(TDesC16 const&, int)", util, LOGO, 0);
    CALL("CPAlbImageUtil::MovePictureL(TDesC16 const&, int)", util, L("C:\\Nokia\\Images\\Pictures\\logo.ota"), 0);
    CALL("CPAlbImageUtil::MoveAndRecognizeL(TDesC16 const&, int)", util, LOGO, 0);
    CALL("CPAlbImageUtil::FetchFreePictureNameL(TDesC16 const&)", util, L("logo.ota"));
    PrintName(L("free"), data);

    PRINT_LEAVE("text", CALL("CPAlbImageUtil::MoveAndRecognizeL(TDesC16 const&, int)", util, NOTES, 0));
    PRINT_LEAVE("a missing file", CALL("CPAlbImageUtil::CopyImageL(TDesC16 const&, int)", util, HOUSE, 0));
    PRINT_LEAVE("converting", CALL("CPAlbImageUtil::ConvertFormatL(TDesC16 const&, TDesC16 const&, int)", util, HOUSE, NOTES, 0));
    PopAndDestroy(2);
}

static void RenameFolderL(void* util, const TDesC* from, const TDesC* to)
{
    CALL("CPAlbImageUtil::RenameFolderL(TDesC16 const&, TDesC16 const&)", util, from, to);
}

void TidyingL(void)
{
    void *util = Keep(GET("CPAlbImageUtil::NewL()")), *oslo = ImageLC(L("Trips"), L("Oslo.jpg"));
    void *bergen = ImageLC(L("Trips"), L("Bergen.jpg")), *spare = ImageLC(L(""), L("Spare.png"));
    CALL("CPAlbImageUtil::SynchronizeL(CPAlbImageData&)", util, oslo);
    Print(L("newer than its thumbnail %d"), CALL("CPAlbImageData::ImageIsNewerL()", oslo));
    CALL("CPAlbImageUtil::RenameImageL(CPAlbImageData&, CPAlbImageData&)", util, oslo, bergen);
    PrintBitmap(L("thumbnail"), Keep(GET("CPAlbImageUtil::GetThumbnailL(CPAlbImageData&)", util, bergen)));
    Print(L("of a missing image %d"), CALL("CPAlbImageUtil::GetThumbnailL(CPAlbImageData&)", util, oslo));
    CALL("CPAlbImageUtil::CreateThumbnailL(CPAlbImageData&)", util, spare);
    Print(L("created %d"), CALL("CPAlbImageData::ThumbnailExistsL()", spare));
    CALL("CPAlbImageUtil::DeleteImageL(CPAlbImageData&)", util, spare);
    Print(L("left behind %d"), CALL("CPAlbImageData::ThumbnailExistsL()", spare));
    PRINT_LEAVE("renaming the pictures", RenameFolderL(util, L("Pictures"), L("Mine")));
    PRINT_LEAVE("taking their name", RenameFolderL(util, L("Trips"), L("Messaging Pictures")));
    RenameFolderL(util, L("Trips"), L("Norway"));
    CALL("CPAlbImageUtil::DeleteFolderL(TDesC16 const&)", util, L("Inbox"));
    PopAndDestroy(5);
}

void EmptyingL(void)
{
    CALL("CPAlbImageUtil::RemoveAllL()", Keep(GET("CPAlbImageUtil::NewL()")));
    PopAndDestroy(1);
}
