// The setting lists.
#include <aknsettingitemlist.h>
#include "gallery.h"

class CSettings : public CAknSettingItemList
{
public:
    CSettings(TMission& aMission) : iMission(aMission) {}

private:
    CAknSettingItem* CreateSettingItemL(TInt aId)
    {
        switch (aId) {
        case EName: return new (ELeave) CAknTextSettingItem(aId, iMission.iName);
        case ETarget: return new (ELeave) CAknEnumeratedTextPopupSettingItem(aId, iMission.iTarget);
        case EThrust: return new (ELeave) CAknSliderSettingItem(aId, iMission.iThrust);
        case EVolume: return new (ELeave) CAknVolumeSettingItem(aId, iMission.iVolume);
        case EReturns: return new (ELeave) CAknBinaryPopupSettingItem(aId, iMission.iReturns);
        case ECrew: return new (ELeave) CAknIntegerEdwinSettingItem(aId, iMission.iCrew);
        case ELaunchDate: return new (ELeave) CAknTimeOrDateSettingItem(aId, CAknTimeOrDateSettingItem::EDate, iMission.iLaunch);
        case EStation: return new (ELeave) CAknIpFieldSettingItem(aId, iMission.iStation);
        case EZone: return new (ELeave) CAknTimeOffsetSettingItem(aId, iMission.iZone);
        default: return new (ELeave) CAknPasswordSettingItem(aId, CAknPasswordSettingItem::EAlpha, iMission.iPassword);
        }
    }

    TMission& iMission;
};

CCoeControl* NewSettingsL(TInt aResourceId, TMission& aMission)
{
    CSettings* settings = new (ELeave) CSettings(aMission);
    CleanupStack::PushL(settings);
    settings->ConstructFromResourceL(aResourceId);
    settings->ActivateL();
    CleanupStack::Pop(settings);
    return settings;
}
