// List boxes.
#pragma once
#include <avkon.hrh>
#include <badesca.h>
#include <coecntrl.h>

enum TListBoxModelItemArrayOwnership { ELbmOwnsItemArray, ELbmDoesNotOwnItemArray };

class CTextListBoxModel : public CBase
{
public:
    IMPORT_C void SetItemTextArray(MDesCArray* aRows);
    IMPORT_C void SetOwnershipType(TListBoxModelItemArrayOwnership aOwnership);
    __SDK_NOT_DERIVABLE;
};

class CListBoxView : public CBase
{
public:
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

// Each row is "\tText".
class CAknSingleStyleListBox : public CEikTextListBox
{
public:
    IMPORT_C CAknSingleStyleListBox();

private:
    TInt iPrivate[20];
};
__SDK_SIZE(CAknSingleStyleListBox, 252);

// Each row is "\tFirst line\tSecond line".
class CAknDoubleStyleListBox : public CEikTextListBox
{
public:
    IMPORT_C CAknDoubleStyleListBox();

private:
    TInt iPrivate[20];
};
__SDK_SIZE(CAknDoubleStyleListBox, 252);
