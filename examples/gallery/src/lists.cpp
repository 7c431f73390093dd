// The pages that hold a list or a grid.
#include <akngrid.h>
#include <aknutils.h>
#include "gallery.h"

const TInt KPictures = 3;
const TInt KEmptyCheckBox = 1;

static CDesCArray* ReadArrayLC(TInt aResourceId)
{
    CDesCArray* array = CCoeEnv::Static()->ReadDesC16ArrayResourceL(aResourceId);
    CleanupStack::PushL(array);
    return array;
}

// n: the name, k: its kind, #: its number, i: an icon, c: a check box, t: a time. A dash is an empty column.
CDesCArray* NewRowsL(const char* aColumns)
{
    CDesCArray* rows = new (ELeave) CDesCArrayFlat(16);
    CleanupStack::PushL(rows);
    const CDesCArray& names = *ReadArrayLC(R_NAMES);
    const CDesCArray& kinds = *ReadArrayLC(R_KINDS);
    for (TInt index = 0; *aColumns && index < names.Count(); index++) {
        TBuf<120> row;
        for (const char* column = aColumns; *column; column++) {
            if (column != aColumns)
                row.Append('\t');
            switch (*column) {
            case 'n': row.Append(names[index]); break;
            case 'k': row.Append(kinds[index]); break;
            case '#': row.AppendNum(index + 1); break;
            case 'i': row.AppendNum(1 + index % KPictures); break;
            case 'c': row.AppendNum(KEmptyCheckBox); break;
            case 't': row.AppendFormat(_L("%d:30"), 8 + index); break;
            }
        }
        rows->AppendL(row);
    }
    CleanupStack::PopAndDestroy(2);
    CleanupStack::Pop(rows);
    return rows;
}

static void ShowScrollBarL(CEikListBox& aList)
{
    aList.CreateScrollBarFrameL(ETrue)->SetScrollBarVisibilityL(CEikScrollBarFrame::EOff, CEikScrollBarFrame::EAuto);
}

static void AddIconsL(CEikColumnListBox& aList) { aList.ItemDrawer()->ColumnData()->SetIconArray(NewIconsL()); }
static void AddIconsL(CEikFormattedCellListBox& aList) { aList.ItemDrawer()->FormattedCellData()->SetIconArray(NewIconsL()); }

template <class TStyle> class CListPage : public CPage
{
public:
    CListPage(const char* aColumns, TInt aFlags = EAknListBoxSelectionList) : iColumns(aColumns), iFlags(aFlags) {}

protected:
    void CreateControlsL()
    {
        iList = AddL(new (ELeave) TStyle);
        iList->ConstructL(this, iFlags);
        iList->Model()->SetItemTextArray(NewRowsL(iColumns));
        iList->View()->SetListEmptyTextL(_L("(no planets)\nChoose another list from the Options menu"));
        AddIconsL(*iList);
        ShowScrollBarL(*iList);
    }

    TStyle* iList;

private:
    const char* iColumns;
    TInt iFlags;
};

class CMarksPage : public CListPage<CAknSingleGraphicStyleListBox>
{
public:
    CMarksPage() : CListPage("in", EAknListBoxMarkableList) {}

private:
    void CreateControlsL()
    {
        CListPage::CreateControlsL();
        for (TInt index = 0; index <= 4; index += 2)
            iList->View()->SelectItemL(index);
    }
};

class CFindPage : public CListPage<CAknSingleStyleListBox>
{
public:
    CFindPage() : CListPage("-n") {}
    // The list's filter watches the field, so it has to go first.
    ~CFindPage()
    {
        if (iField)
            Model().RemoveFilter();
    }

private:
    CAknFilteredTextListBoxModel& Model() { return *static_cast<CAknFilteredTextListBoxModel*>(iList->Model()); }

    void CreateControlsL()
    {
        CListPage::CreateControlsL();
        iField = AddL(CAknSearchField::NewL(*this, CAknSearchField::ESearch, NULL, 20));
        Model().CreateFilterL(iList, iField);
        iField->SetFocus(ETrue);
    }

    TKeyResponse OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType)
    {
        TBool needsRefresh = EFalse;
        if (AknFind::HandleFindOfferKeyEventL(aEvent, aType, this, iList, iField, EFalse, needsRefresh) == EKeyWasConsumed)
            return EKeyWasConsumed;
        return CPage::OfferKeyEventL(aEvent, aType);
    }

    void SizeChanged() { AknFind::HandleFixedFindSizeChanged(this, iList, iField); }

    CAknSearchField* iField;
};

CPage* NewListPageL(TInt aCommand)
{
    switch (aCommand) {
    case ECommandNumber: return new (ELeave) CListPage<CAknSingleNumberStyleListBox>("#n");
    case ECommandHeading: return new (ELeave) CListPage<CAknSingleHeadingStyleListBox>("kn");
    case ECommandGraphic: return new (ELeave) CListPage<CAknSingleGraphicStyleListBox>("ini");
    case ECommandGraphicHeading: return new (ELeave) CListPage<CAknSingleGraphicHeadingStyleListBox>("ikn");
    case ECommandNumberHeading: return new (ELeave) CListPage<CAknSingleNumberHeadingStyleListBox>("#kn");
    case ECommandLarge: return new (ELeave) CListPage<CAknSingleLargeStyleListBox>("in");
    case ECommandDouble: return new (ELeave) CListPage<CAknDoubleStyleListBox>("-nk");
    case ECommandDoubleNumber: return new (ELeave) CListPage<CAknDoubleNumberStyleListBox>("#nk");
    case ECommandDoubleTime: return new (ELeave) CListPage<CAknDoubleTimeStyleListBox>("t-nk");
    case ECommandDoubleGraphic: return new (ELeave) CListPage<CAknDoubleGraphicStyleListBox>("inki");
    case ECommandDoubleLarge: return new (ELeave) CListPage<CAknDoubleLargeStyleListBox>("ink");
    case ECommandMarks: return new (ELeave) CMarksPage;
    case ECommandFind: return new (ELeave) CFindPage;
    case ECommandEmpty: return new (ELeave) CListPage<CAknSingleStyleListBox>("");
    default: return new (ELeave) CListPage<CAknSingleStyleListBox>("-n");
    }
}

class CGridPage : public CPage
{
    void CreateControlsL()
    {
        iGrid = AddL(new (ELeave) CAknGrid);
        iGrid->ConstructL(this, EAknListBoxSelectionGrid);
        iGrid->Model()->SetItemTextArray(NewRowsL("in"));
        iGrid->ItemDrawer()->FormattedCellData()->SetIconArray(NewIconsL());
        ShowScrollBarL(*iGrid);
    }

    void SizeChanged()
    {
        CPage::SizeChanged();
        TRAP_IGNORE(LayOutCellsL());
    }

    // Each cell has an icon over a name.
    void LayOutCellsL()
    {
        const CFont* font = AknLayoutUtils::FontFromId(EAknLogicalFontPrimarySmallFont);
        const TInt margin = font->HeightInPixels() / 3;
        const TBool isWide = Size().iWidth > Size().iHeight * 4 / 3;
        const TInt columns = isWide ? 4 : 3;
        const TInt rows = isWide ? 2 : 3;
        const TSize cell((Size().iWidth - 3 * margin) / columns, Size().iHeight / rows);
        iGrid->SetLayoutL(EFalse, ETrue, ETrue, columns, rows, cell);

        const TInt textTop = cell.iHeight - font->HeightInPixels() - 2 * margin;
        const TInt side = Min(cell.iWidth, textTop) - 2 * margin;
        const TPoint icon((cell.iWidth - side) / 2, textTop - side);
        AknListBoxLayouts::SetupFormGfxCell(*iGrid, iGrid->ItemDrawer(), 0, icon.iX, icon.iY, 0, 0, side, side, icon,
            TPoint(icon.iX + side, textTop));
        const TInt KBlack = 215;
        AknListBoxLayouts::SetupFormTextCell(*iGrid, iGrid->ItemDrawer(), 1, font, KBlack, margin, 0,
            textTop + margin + font->AscentInPixels(), cell.iWidth - 2 * margin, CGraphicsContext::ECenter, TPoint(margin, textTop),
            TPoint(cell.iWidth - margin, cell.iHeight));
    }

    CAknGrid* iGrid;
};

CPage* NewGridPageL()
{
    return new (ELeave) CGridPage;
}
