// A control that shows a bitmap.
#pragma once
#include <coecntrl.h>

class CEikImage : public CCoeControl
{
public:
    IMPORT_C CEikImage();
    IMPORT_C void SetPicture(const CFbsBitmap* aBitmap, const CFbsBitmap* aMask = NULL);
    __SDK_NOT_DERIVABLE;
    TInt iPrivate[15];
};
__SDK_SIZE(CEikImage, 112);
