// A list of settings, each edited on a page of its own. New virtual functions are in the order of the vtable.
#pragma once
#include <aknlists.h>
#include <in_sock.h>

class CAknSettingItem : public CBase
{
    __SDK_NOT_DERIVABLE;
};

class CAknTextSettingItem : public CAknSettingItem
{
public:
    IMPORT_C CAknTextSettingItem(TInt aId, TDes& aText);

private:
    TInt iPrivate[26];
};
__SDK_SIZE(CAknTextSettingItem, 108);

class CAknPasswordSettingItem : public CAknSettingItem
{
public:
    enum TAknPasswordSettingItemMode { EAlpha, ENumeric };
    IMPORT_C CAknPasswordSettingItem(TInt aId, TAknPasswordSettingItemMode aMode, TDes& aText);

private:
    TInt iPrivate[35];
};
__SDK_SIZE(CAknPasswordSettingItem, 144);

class CAknIntegerEdwinSettingItem : public CAknSettingItem
{
public:
    IMPORT_C CAknIntegerEdwinSettingItem(TInt aId, TInt& aValue);

private:
    TInt iPrivate[26];
};
__SDK_SIZE(CAknIntegerEdwinSettingItem, 108);

class CAknTimeOrDateSettingItem : public CAknSettingItem
{
public:
    enum TAknTimeOrDateSettingItemMode { ETime, EDate };
    IMPORT_C CAknTimeOrDateSettingItem(TInt aId, TAknTimeOrDateSettingItemMode aMode, TTime& aTime);

private:
    TInt iPrivate[33];
};
__SDK_SIZE(CAknTimeOrDateSettingItem, 136);

class CAknTimeOffsetSettingItem : public CAknSettingItem
{
public:
    IMPORT_C CAknTimeOffsetSettingItem(TInt aId, TTimeIntervalSeconds& aOffset);

private:
    TInt iPrivate[31];
};
__SDK_SIZE(CAknTimeOffsetSettingItem, 128);

class CAknIpFieldSettingItem : public CAknSettingItem
{
public:
    IMPORT_C CAknIpFieldSettingItem(TInt aId, TInetAddr& aAddress);

private:
    TInt iPrivate[35];
};
__SDK_SIZE(CAknIpFieldSettingItem, 144);

class CAknSliderSettingItem : public CAknSettingItem
{
public:
    IMPORT_C CAknSliderSettingItem(TInt aId, TInt& aValue);

private:
    TInt iPrivate[22];
};
__SDK_SIZE(CAknSliderSettingItem, 92);

class CAknVolumeSettingItem : public CAknSettingItem
{
public:
    IMPORT_C CAknVolumeSettingItem(TInt aId, TInt& aVolume);

private:
    TInt iPrivate[22];
};
__SDK_SIZE(CAknVolumeSettingItem, 92);

class CAknEnumeratedTextPopupSettingItem : public CAknSettingItem
{
public:
    IMPORT_C CAknEnumeratedTextPopupSettingItem(TInt aId, TInt& aValue);

private:
    TInt iPrivate[34];
};
__SDK_SIZE(CAknEnumeratedTextPopupSettingItem, 140);

class CAknBinaryPopupSettingItem : public CAknSettingItem
{
public:
    IMPORT_C CAknBinaryPopupSettingItem(TInt aId, TBool& aValue);

private:
    TInt iPrivate[35];
};
__SDK_SIZE(CAknBinaryPopupSettingItem, 144);

class CAknControl : public CCoeControl
{
    virtual TAny* ExtensionInterface(TUid aInterface) = 0;
    TInt iPrivate[6];
};
__SDK_SIZE(CAknControl, 76);

class CAknSettingItemList : public CAknControl, public MEikListBoxObserver
{
public:
    IMPORT_C CAknSettingItemList();
    IMPORT_C ~CAknSettingItemList();
    IMPORT_C void ConstructFromResourceL(TInt aResourceId);

    IMPORT_C void ConstructFromResourceL(TResourceReader& aReader);
    IMPORT_C TKeyResponse OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType);
    IMPORT_C void HandleResourceChange(TInt aType);
    IMPORT_C void HandlePointerEventL(const TPointerEvent& aEvent);
    IMPORT_C void FocusChanged(TDrawNow aDrawNow);
    IMPORT_C TInt CountComponentControls() const;
    IMPORT_C CCoeControl* ComponentControl(TInt aIndex) const;
    IMPORT_C TAny* ExtensionInterface(TUid aInterface);

    IMPORT_C void HandleListBoxEventL(CEikListBox* aList, TListBoxEvent aEvent);
    IMPORT_C virtual void EditItemL(TInt aIndex, TBool aIsFromMenu);
    IMPORT_C virtual void LoadSettingsL();
    IMPORT_C virtual void StoreSettingsL();
    IMPORT_C virtual CAknSettingItem* CreateSettingItemL(TInt aId);

private:
    TInt iPrivate[7];
};
__SDK_SIZE(CAknSettingItemList, 108);
