// The find pane under a list.
#pragma once
#include <aknlists.h>

class CAknSearchField : public CCoeControl
{
public:
    enum TSearchFieldStyle { ESearch };
    IMPORT_C static CAknSearchField* NewL(const CCoeControl& aParent, TSearchFieldStyle aStyle, CGulIcon* aIcon, TInt aMaxLength);
    __SDK_NOT_DERIVABLE;
};
