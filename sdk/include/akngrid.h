// Grids: lists whose items run in rows or columns.
#pragma once
#include <aknlists.h>

class CAknGrid : public CEikListBox
{
public:
    IMPORT_C CAknGrid();
    IMPORT_C CTextListBoxModel* Model() const;
    IMPORT_C CFormattedCellListBoxItemDrawer* ItemDrawer() const;
    IMPORT_C void SetLayoutL(TBool aByColumns, TBool aFromLeft, TBool aFromTop, TInt aItemsInLine, TInt aLines, TSize aItemSize,
        TInt aGapWidth = 0, TInt aGapHeight = 0);

private:
    TInt iPrivate[39];
};
__SDK_SIZE(CAknGrid, 208);
