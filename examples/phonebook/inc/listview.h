// A list of two-line rows that fills the main pane.
#ifndef LISTVIEW_H
#define LISTVIEW_H

#include <aknlists.h>

class CListView : public CCoeControl
{
public:
    static CListView* NewL(const TRect& aRect);
    ~CListView();

    // New rows gather out of sight, and take the place of the old ones all at once.
    void StartRowsL();
    void AddRowL(const TDesC& aFirstLine, const TDesC& aSecondLine);
    void ShowRowsL(const TDesC& aTextIfEmpty, TInt aCurrentIndex);
    // Below zero if there are no rows.
    TInt CurrentIndex() const;

private:
    CListView() {}
    void ConstructL(const TRect& aRect);
    TKeyResponse OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType);
    void FocusChanged(TDrawNow aDrawNow);
    void SizeChanged();
    TInt CountComponentControls() const;
    CCoeControl* ComponentControl(TInt aIndex) const;

    CAknDoubleStyleListBox* iList;
    CDesCArray* iShownRows;
    CDesCArray* iNewRows;
};

#endif
