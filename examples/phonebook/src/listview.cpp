#include "listview.h"

const TInt KRowGranularity = 8;
const TInt KMaxLine = 80;

// A tab starts each column, so one inside the text must not stay a tab.
static void AppendColumn(TDes& aRow, const TDesC& aText)
{
    aRow.Append('\t');
    for (TInt index = 0; index < Min(aText.Length(), KMaxLine); index++)
        aRow.Append(aText[index] == '\t' ? ' ' : aText[index]);
}

CListView* CListView::NewL(const TRect& aRect)
{
    CListView* self = new (ELeave) CListView;
    CleanupStack::PushL(self);
    self->ConstructL(aRect);
    CleanupStack::Pop(self);
    return self;
}

void CListView::ConstructL(const TRect& aRect)
{
    CreateWindowL();
    iShownRows = new (ELeave) CDesCArrayFlat(KRowGranularity);
    iList = new (ELeave) CAknDoubleStyleListBox;
    iList->SetContainerWindowL(*this);
    iList->ConstructL(this, EAknListBoxSelectionList);
    iList->Model()->SetItemTextArray(iShownRows);
    iList->Model()->SetOwnershipType(ELbmDoesNotOwnItemArray);
    iList->CreateScrollBarFrameL(ETrue);
    iList->ScrollBarFrame()->SetScrollBarVisibilityL(CEikScrollBarFrame::EOff, CEikScrollBarFrame::EAuto);
    SetRect(aRect);
    ActivateL();
}

CListView::~CListView()
{
    delete iList;
    delete iShownRows;
    delete iNewRows;
}

void CListView::StartRowsL()
{
    if (iNewRows)
        iNewRows->Reset();
    else
        iNewRows = new (ELeave) CDesCArrayFlat(KRowGranularity);
}

void CListView::AddRowL(const TDesC& aFirstLine, const TDesC& aSecondLine)
{
    TBuf<2 * (1 + KMaxLine)> row;
    AppendColumn(row, aFirstLine);
    AppendColumn(row, aSecondLine);
    iNewRows->AppendL(row);
}

void CListView::ShowRowsL(const TDesC& aTextIfEmpty, TInt aCurrentIndex)
{
    iList->View()->SetListEmptyTextL(aTextIfEmpty);
    iList->Model()->SetItemTextArray(iNewRows);
    delete iShownRows;
    iShownRows = iNewRows;
    iNewRows = NULL;
    iList->Reset();
    iList->HandleItemAdditionL();
    if (iShownRows->Count() > 0)
        iList->SetCurrentItemIndex(Max(0, Min(aCurrentIndex, iShownRows->Count() - 1)));
    DrawNow();
}

TInt CListView::CurrentIndex() const
{
    return iList->CurrentItemIndex();
}

TKeyResponse CListView::OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType)
{
    return iList->OfferKeyEventL(aEvent, aType);
}

void CListView::FocusChanged(TDrawNow aDrawNow)
{
    iList->SetFocus(IsFocused(), aDrawNow);
}

void CListView::SizeChanged()
{
    iList->SetRect(Rect());
}

TInt CListView::CountComponentControls() const
{
    return iList ? 1 : 0;
}

CCoeControl* CListView::ComponentControl(TInt) const
{
    return iList;
}
