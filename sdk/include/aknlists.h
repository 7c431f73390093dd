// List boxes.
#pragma once
#include <avkon.hrh>
#include <badesca.h>
#include <coecntrl.h>
#include <gulicon.h>

class CAknSearchField;
class CEikListBox;

enum TListBoxModelItemArrayOwnership { ELbmOwnsItemArray, ELbmDoesNotOwnItemArray };

class CTextListBoxModel : public CBase
{
public:
    IMPORT_C void SetItemTextArray(MDesCArray* aRows);
    IMPORT_C void SetOwnershipType(TListBoxModelItemArrayOwnership aOwnership);
    __SDK_NOT_DERIVABLE;
};

// The model of the styles with one line.
class CAknFilteredTextListBoxModel : public CTextListBoxModel
{
public:
    IMPORT_C void CreateFilterL(CEikListBox* aList, CAknSearchField* aField);
    IMPORT_C void RemoveFilter();
};

class CListBoxView : public CBase
{
public:
    typedef CArrayFix<TInt> CSelectionIndexArray;
    IMPORT_C void SelectItemL(TInt aIndex);
    IMPORT_C void SetListEmptyTextL(const TDesC& aText);
    __SDK_NOT_DERIVABLE;
};

class CEikScrollBarFrame : public CBase
{
public:
    enum TScrollBarVisibility { EOff, EOn, EAuto };
    IMPORT_C void SetScrollBarVisibilityL(TScrollBarVisibility aHorizontal, TScrollBarVisibility aVertical);
    __SDK_NOT_DERIVABLE;
};

class MEikListBoxObserver
{
public:
    enum TListBoxEvent { EEventEnterKeyPressed, EEventItemClicked, EEventItemDoubleClicked };
    virtual void HandleListBoxEventL(CEikListBox* aList, TListBoxEvent aEvent) = 0;
};

class CEikListBox : public CCoeControl
{
public:
    IMPORT_C TInt CurrentItemIndex() const;
    IMPORT_C void SetCurrentItemIndex(TInt aIndex) const;
    IMPORT_C void HandleItemAdditionL();
    IMPORT_C void HandleItemRemovalL();
    IMPORT_C void Reset();
    IMPORT_C CListBoxView* View() const;
    IMPORT_C CEikScrollBarFrame* CreateScrollBarFrameL(TBool aPreAllocate = EFalse);
    IMPORT_C CEikScrollBarFrame* ScrollBarFrame();

private:
    virtual void Slot44(), Slot45(), Slot46(), Slot47(), Slot48(), Slot49(), Slot50(), Slot51(), Slot52(), Slot53(), Slot54(),
        Slot55(), Slot56(), Slot57(), Slot58();

public:
    virtual void ConstructL(const CCoeControl* aParent, TInt aFlags = 0);
    __SDK_NOT_DERIVABLE;
};

class CEikTextListBox : public CEikListBox
{
public:
    IMPORT_C CTextListBoxModel* Model() const;

private:
    TInt iPrivate[30];
};

class CColumnListBoxData : public CBase
{
public:
    IMPORT_C void SetIconArray(CArrayPtr<CGulIcon>* aIcons);
    __SDK_NOT_DERIVABLE;
};

class CColumnListBoxItemDrawer : public CBase
{
public:
    IMPORT_C CColumnListBoxData* ColumnData() const;
    __SDK_NOT_DERIVABLE;
};

class CEikColumnListBox : public CEikTextListBox
{
public:
    IMPORT_C CColumnListBoxItemDrawer* ItemDrawer() const;

private:
    TInt iPrivate;
};
__SDK_SIZE(CEikColumnListBox, 176);

class CFormattedCellListBoxData : public CBase
{
public:
    IMPORT_C void SetIconArray(CArrayPtr<CGulIcon>* aIcons);
    __SDK_NOT_DERIVABLE;
};

class CFormattedCellListBoxItemDrawer : public CBase
{
public:
    IMPORT_C CFormattedCellListBoxData* FormattedCellData() const;
    __SDK_NOT_DERIVABLE;
};

class CEikFormattedCellListBox : public CEikTextListBox
{
public:
    IMPORT_C CFormattedCellListBoxItemDrawer* ItemDrawer() const;

private:
    TInt iPrivate;
};
__SDK_SIZE(CEikFormattedCellListBox, 176);

class CAknColumnListBox : public CEikColumnListBox
{
};

#define __SDK_LIST_STYLE(name, base, bytes)    \
    class name : public base                   \
    {                                          \
    public:                                    \
        IMPORT_C name();                       \
                                               \
    private:                                   \
        TUint8 iPrivate[bytes - sizeof(base)]; \
    }

// A row's columns are separated by tabs. An icon is an index into the list's icons.
__SDK_LIST_STYLE(CAknSingleStyleListBox, CAknColumnListBox, 252); // Nothing, text
__SDK_LIST_STYLE(CAknSingleNumberStyleListBox, CAknColumnListBox, 252); // Number, text
__SDK_LIST_STYLE(CAknSingleHeadingStyleListBox, CAknColumnListBox, 252); // Heading, text
__SDK_LIST_STYLE(CAknSingleGraphicStyleListBox, CAknColumnListBox, 252); // Icon, text
__SDK_LIST_STYLE(CAknSingleGraphicHeadingStyleListBox, CAknColumnListBox, 252); // Icon, heading, text
__SDK_LIST_STYLE(CAknSingleNumberHeadingStyleListBox, CAknColumnListBox, 252); // Number, heading, text
__SDK_LIST_STYLE(CAknSingleLargeStyleListBox, CAknColumnListBox, 252); // Icon, text
__SDK_LIST_STYLE(CAknDoubleStyleListBox, CEikFormattedCellListBox, 252); // Nothing, two lines
__SDK_LIST_STYLE(CAknDoubleNumberStyleListBox, CEikFormattedCellListBox, 252); // Number, two lines
__SDK_LIST_STYLE(CAknDoubleTimeStyleListBox, CEikFormattedCellListBox, 252); // Time, am or pm, two lines
__SDK_LIST_STYLE(CAknDoubleGraphicStyleListBox, CEikFormattedCellListBox, 252); // Icon, two lines
__SDK_LIST_STYLE(CAknDoubleLargeStyleListBox, CEikFormattedCellListBox, 252); // Icon, two lines

// For a pop-up list. Each row is "Icon\tFirst line\tSecond line".
class CAknDoubleGraphicPopupMenuStyleListBox : public CEikFormattedCellListBox
{
public:
    IMPORT_C CAknDoubleGraphicPopupMenuStyleListBox();
};

class AknListBoxLayouts
{
public:
    IMPORT_C static void SetupFormGfxCell(CEikListBox& aList, CFormattedCellListBoxItemDrawer* aDrawer, TInt aColumn, TInt aLeft,
        TInt aTop, TInt aRight, TInt aBottom, TInt aWidth, TInt aHeight, TPoint aStart, TPoint aEnd);
    IMPORT_C static void SetupFormTextCell(CEikListBox& aList, CFormattedCellListBoxItemDrawer* aDrawer, TInt aColumn,
        const CFont* aFont, TInt aColor, TInt aLeft, TInt aRight, TInt aBaseline, TInt aWidth,
        CGraphicsContext::TTextAlign aAlign, TPoint aStart, TPoint aEnd);
};
