// A bitmap with its mask.
#pragma once
#include <fbs.h>

class CGulIcon : public CBase
{
public:
    IMPORT_C static CGulIcon* NewL(CFbsBitmap* aBitmap, CFbsBitmap* aMask = NULL);
    IMPORT_C ~CGulIcon();
    IMPORT_C CFbsBitmap* Bitmap() const;
    IMPORT_C CFbsBitmap* Mask() const;
    __SDK_NOT_DERIVABLE;
};
