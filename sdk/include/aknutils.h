// Avkon's helpers for fonts and for lists with a find pane.
#pragma once
#include <aknsfld.h>

class AknLayoutUtils
{
public:
    IMPORT_C static const CFont* FontFromId(TInt aId, const CFont* aCustomFont = NULL);
};

class AknFind
{
public:
    IMPORT_C static void HandleFixedFindSizeChanged(CCoeControl* aParent, CAknColumnListBox* aList, CAknSearchField* aField);
    IMPORT_C static TKeyResponse HandleFindOfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType, CCoeControl* aParent,
        CEikListBox* aList, CAknSearchField* aField, TBool aPopsUp, TBool& aNeedsRefresh);
};
