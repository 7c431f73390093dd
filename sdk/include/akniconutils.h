// Scalable icons, and the arrays in which lists keep them.
#pragma once
#include <gulicon.h>

enum TScaleMode { EAspectRatioPreserved, EAspectRatioPreservedAndUnusedSpaceRemoved, EAspectRatioNotPreserved };

class AknIconUtils
{
public:
    IMPORT_C static const TDesC& AvkonIconFileName();
    IMPORT_C static void CreateIconLC(CFbsBitmap*& aBitmap, CFbsBitmap*& aMask, const TDesC& aFile, TInt aBitmapId, TInt aMaskId);
    IMPORT_C static TInt SetSize(CFbsBitmap* aBitmap, const TSize& aSize, TScaleMode aMode = EAspectRatioPreserved);
};

class CAknIconArray : public CArrayPtrFlat<CGulIcon>
{
public:
    IMPORT_C CAknIconArray(TInt aGranularity);
    IMPORT_C ~CAknIconArray();
};
__SDK_SIZE(CAknIconArray, 24);
