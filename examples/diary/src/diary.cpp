// Lists the next four weeks of the calendar. It can add a weekly meeting, cancel instances and set a clock alarm.
#include <aknapp.h>
#include <aknappui.h>
#include <akndoc.h>
#include <aknlists.h>
#include <asclisession.h>
#include <calsession.h>
#include <eikstart.h>
#include "diary.hrh"

const TInt KDaysShown = 28;
_LIT(KStandup, "Standup");
_LIT(KStandupUid, "standup@diary.example");
_LIT(KWakeUp, "Wake up");
_LIT(KTimeFormat, "%F%Y-%M-%D %H:%T");
_LIT(KRowFormat, "\t%S\t%S");

static TTime TodayAt(TInt aHour, TInt aMinute)
{
    TTime now;
    now.HomeTime();
    TDateTime time = now.DateTime();
    time.SetHour(aHour);
    time.SetMinute(aMinute);
    time.SetSecond(0);
    time.SetMicroSecond(0);
    return TTime(time);
}

static TCalTime CalTimeL(const TTime& aLocalTime)
{
    TCalTime time;
    time.SetTimeLocalL(aLocalTime);
    return time;
}

static CalCommon::TCalTimeRange DaysShownL()
{
    const TTime midnight = TodayAt(0, 0);
    return CalCommon::TCalTimeRange(CalTimeL(midnight), CalTimeL(midnight + TTimeIntervalDays(KDaysShown)));
}

class CDiaryView : public CCoeControl
{
public:
    void ConstructL(const TRect& aRect)
    {
        CreateWindowL();
        iRows = new (ELeave) CDesCArrayFlat(8);
        iList = new (ELeave) CAknDoubleStyleListBox;
        iList->SetContainerWindowL(*this);
        iList->ConstructL(this, EAknListBoxSelectionList);
        iList->Model()->SetItemTextArray(iRows);
        iList->Model()->SetOwnershipType(ELbmDoesNotOwnItemArray);
        SetRect(aRect);
        ActivateL();
    }

    ~CDiaryView()
    {
        delete iList;
        delete iRows;
    }

    void ShowL(const RPointerArray<CCalInstance>& aInstances)
    {
        iRows->Reset();
        iList->Reset();
        for (TInt index = 0; index < aInstances.Count(); index++)
        {
            TBuf<20> time;
            aInstances[index]->StartTimeL().TimeLocalL().FormatL(time, KTimeFormat);
            const TDesC& summary = aInstances[index]->Entry().SummaryL();
            const TPtrC shown = summary.Left(Min(summary.Length(), 40));
            TBuf<64> row;
            row.Format(KRowFormat, &time, &shown);
            iRows->AppendL(row);
        }
        iList->HandleItemAdditionL();
        DrawDeferred();
    }

    TInt CurrentIndex() const { return iList->CurrentItemIndex(); }

private:
    TKeyResponse OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType) { return iList->OfferKeyEventL(aEvent, aType); }
    void FocusChanged(TDrawNow aDrawNow) { iList->SetFocus(IsFocused(), aDrawNow); }
    void SizeChanged() { iList->SetRect(Rect()); }
    TInt CountComponentControls() const { return 1; }
    CCoeControl* ComponentControl(TInt) const { return iList; }

    CDesCArray* iRows;
    CAknDoubleStyleListBox* iList;
};

class CDiaryAppUi : public CAknAppUi, public MCalProgressCallBack, public MCalChangeCallBack2
{
    void ConstructL();
    ~CDiaryAppUi();
    void HandleCommandL(TInt aCommand);
    void AddStandupL();
    void CancelL(CalCommon::TRecurrenceRange aWhich);
    void WakeMeL();
    void RefreshL();

    void Progress(TInt) {}
    TBool NotifyProgress() { return EFalse; }
    void Completed(TInt) { TRAPD(ignored, RefreshL()); }
    void CalChangeNotification(RArray<TCalChangeEntry>&) { TRAPD(ignored, RefreshL()); }

    CDiaryView* iView;
    CCalSession* iSession;
    CCalEntryView* iEntries;
    CCalInstanceView* iInstanceView;
    RPointerArray<CCalInstance> iInstances;
};

void CDiaryAppUi::ConstructL()
{
    BaseConstructL(EAknEnableSkin);
    iView = new (ELeave) CDiaryView;
    iView->ConstructL(ClientRect());
    AddToStackL(iView);

    iSession = CCalSession::NewL();
    iSession->OpenL(iSession->DefaultFileNameL());
    iEntries = CCalEntryView::NewL(*iSession, *this);
    iInstanceView = CCalInstanceView::NewL(*iSession, *this);
    CCalChangeNotificationFilter* filter = CCalChangeNotificationFilter::NewL(EChangeEntryAll, ETrue, DaysShownL());
    iSession->StartChangeNotification(*this, *filter);
    delete filter;
}

CDiaryAppUi::~CDiaryAppUi()
{
    iInstances.ResetAndDestroy();
    delete iInstanceView;
    delete iEntries;
    delete iSession;
    if (iView)
        RemoveFromStack(iView);
    delete iView;
}

void CDiaryAppUi::HandleCommandL(TInt aCommand)
{
    if (aCommand == ECommandAddStandup)
        AddStandupL();
    else if (aCommand == ECommandCancelOne)
        CancelL(CalCommon::EThisOnly);
    else if (aCommand == ECommandCancelLater)
        CancelL(CalCommon::EThisAndFuture);
    else if (aCommand == ECommandWakeMe)
        WakeMeL();
    else if (aCommand == EAknSoftkeyExit || aCommand == EEikCmdExit)
        Exit();
}

// Every week from today, except next week, with an alarm a quarter of an hour before.
void CDiaryAppUi::AddStandupL()
{
    const TTime start = TodayAt(9, 30);
    TBuf8<32> narrowUid;
    narrowUid.Copy(KStandupUid);
    HBufC8* uid = narrowUid.AllocL();
    CleanupStack::PushL(uid);
    CCalEntry* entry = CCalEntry::NewL(CCalEntry::EAppt, uid, CCalEntry::EMethodNone, 0);
    CleanupStack::Pop(uid);
    CleanupStack::PushL(entry);
    entry->SetSummaryL(KStandup);
    entry->SetStartAndEndTimeL(CalTimeL(start), CalTimeL(start + TTimeIntervalMinutes(15)));

    RArray<TDay> days;
    CleanupClosePushL(days);
    days.AppendL(start.DayNoInWeek());
    TCalRRule rule(TCalRRule::EWeekly);
    rule.SetDtStart(CalTimeL(start));
    rule.SetByDay(days);
    entry->SetRRuleL(rule);

    RArray<TCalTime> exceptions;
    CleanupClosePushL(exceptions);
    exceptions.AppendL(CalTimeL(start + TTimeIntervalDays(7)));
    entry->SetExceptionDatesL(exceptions);

    CCalAlarm* alarm = CCalAlarm::NewL();
    CleanupStack::PushL(alarm);
    alarm->SetTimeOffset(15);
    entry->SetAlarmL(alarm);

    RPointerArray<CCalEntry> entries;
    CleanupClosePushL(entries);
    entries.AppendL(entry);
    TInt stored = 0;
    iEntries->StoreL(entries, stored);
    CleanupStack::PopAndDestroy(5);
    RefreshL();
}

void CDiaryAppUi::CancelL(CalCommon::TRecurrenceRange aWhich)
{
    if (iInstances.Count() == 0)
        return;
    const TInt index = iView->CurrentIndex();
    iInstanceView->DeleteL(iInstances[index], aWhich);
    iInstances.Remove(index);
    RefreshL();
}

void CDiaryAppUi::WakeMeL()
{
    RASCliSession server;
    User::LeaveIfError(server.Connect());
    TASShdAlarm alarm;
    alarm.NextDueTime() = TodayAt(7, 0);
    alarm.RepeatDefinition() = EAlarmRepeatDefintionRepeatWorkday;
    alarm.Message().Copy(KWakeUp);
    const TInt error = server.AlarmAdd(alarm);
    server.Close();
    User::LeaveIfError(error);
}

void CDiaryAppUi::RefreshL()
{
    iInstances.ResetAndDestroy();
    iInstanceView->FindInstanceL(iInstances, CalCommon::EIncludeAll, DaysShownL());
    iView->ShowL(iInstances);
}

class CDiaryDocument : public CAknDocument
{
public:
    CDiaryDocument(CEikApplication& aApplication) : CAknDocument(aApplication) {}

private:
    CEikAppUi* CreateAppUiL() { return new (ELeave) CDiaryAppUi; }
};

class CDiaryApplication : public CAknApplication
{
    TUid AppDllUid() const { return TUid::Uid(KDiaryUid); }
    CApaDocument* CreateDocumentL() { return new (ELeave) CDiaryDocument(*this); }
};

static CApaApplication* NewApplication()
{
    return new CDiaryApplication;
}

TInt E32Main()
{
    return EikStart::RunApplication(NewApplication);
}
