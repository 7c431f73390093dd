// Bitmaps.
#pragma once
#include <gdi.h>

class CFbsBitmap : public CBase
{
public:
    IMPORT_C CFbsBitmap();
    IMPORT_C TInt Load(const TDesC& aFileName, TInt32 aIndex = 0, TBool aShare = ETrue);
    IMPORT_C TSize SizeInPixels() const;
    IMPORT_C TInt Handle() const;
    IMPORT_C TInt Duplicate(TInt aHandle);
    __SDK_NOT_DERIVABLE;
    TInt iPrivate[5];
};
__SDK_SIZE(CFbsBitmap, 24);
