// An application in the view architecture: a view for each team, under tabs, and a document that keeps the scores.
#include <aknapp.h>
#include <aknnavi.h>
#include <aknviewappui.h>
#include <e32debug.h>
#include <eikmenup.h>
#include <eikstart.h>
#include <s32stor.h>
#include <scoreboard.rsg>
#include <stringloader.h>
#include "scoreboard.hrh"

class CScoreControl : public CCoeControl
{
public:
    CScoreControl(TInt& aScore) : iScore(aScore) {}
    ~CScoreControl() { delete iText; }

    void ConstructL(const TRect& aRect)
    {
        CreateWindowL();
        SetRect(aRect);
        SetScoreL(iScore);
        ActivateL();
    }

    void SetScoreL(TInt aScore)
    {
        HBufC* text = StringLoader::LoadLC(R_SCORE, aScore);
        CleanupStack::Pop(text);
        delete iText;
        iText = text;
        iScore = aScore;
        DrawDeferred();
    }

private:
    TKeyResponse OfferKeyEventL(const TKeyEvent& aEvent, TEventCode aType)
    {
        if (aType != EEventKey || aEvent.iCode != EKeyUpArrow)
            return EKeyWasNotConsumed;
        SetScoreL(iScore + 1);
        return EKeyWasConsumed;
    }

    void HandlePointerEventL(const TPointerEvent& aEvent)
    {
        if (aEvent.iType == TPointerEvent::EButton1Up)
            SetScoreL(iScore + 1);
    }

    void Draw(const TRect&) const
    {
        CWindowGc& gc = SystemGc();
        gc.SetBrushStyle(CGraphicsContext::ESolidBrush);
        gc.SetBrushColor(TRgb(0xcc, 0xee, 0xcc));
        gc.UseFont(iCoeEnv->NormalFont());
        gc.DrawText(*iText, Rect(), Size().iHeight / 2, CGraphicsContext::ECenter);
    }

    TInt& iScore;
    HBufC* iText;
};

class CTeamView : public CAknView
{
public:
    CTeamView(TTeam aTeam, TInt& aScore, CAknTabGroup& aTabs) : iTeam(aTeam), iScore(aScore), iTabs(aTabs) {}
    ~CTeamView() { DoDeactivate(); }

private:
    TUid Id() const { return TUid::Uid(iTeam); }

    void DoActivateL(const TVwsViewId&, TUid, const TDesC8&)
    {
        iControl = new (ELeave) CScoreControl(iScore);
        iControl->ConstructL(ClientRect());
        AppUi()->AddToStackL(iControl);
        iTabs.SetActiveTabById(iTeam);
    }

    void DoDeactivate()
    {
        if (iControl)
            AppUi()->RemoveFromStack(iControl);
        delete iControl;
        iControl = NULL;
    }

    void HandleStatusPaneSizeChange()
    {
        if (iControl)
            iControl->SetRect(ClientRect());
    }

    void HandleForegroundEventL(TBool aForeground)
    {
        RDebug::Printf("View %d is in the %s", iTeam, aForeground ? "foreground" : "background");
    }

    void DynInitMenuPaneL(TInt aResourceId, CEikMenuPane* aPane)
    {
        if (aResourceId == R_TEAM_MENU)
            aPane->SetItemDimmed(ECommandReset, iScore == 0);
    }

    void HandleCommandL(TInt aCommand)
    {
        if (aCommand == ECommandAddOne || aCommand == ECommandAddThree)
            iControl->SetScoreL(iScore + (aCommand == ECommandAddOne ? 1 : 3));
        else if (aCommand == ECommandReset)
            iControl->SetScoreL(0);
        else if (aCommand == EAknSoftkeyBack)
            AppUi()->ActivateLocalViewL(TUid::Uid(EHome));
        else
            AppUi()->HandleCommandL(aCommand);
    }

    TTeam iTeam;
    TInt& iScore;
    CAknTabGroup& iTabs;
    CScoreControl* iControl;
};

class CScoreboardAppUi : public CAknViewAppUi
{
public:
    CScoreboardAppUi(TInt* aScores) : iScores(aScores) {}
    ~CScoreboardAppUi() { delete iTabs; }

private:
    void ConstructL()
    {
        BaseConstructL(EAknEnableSkin);
        CCoeControl* control = StatusPane()->ControlL(TUid::Uid(EEikStatusPaneUidNavi));
        CAknNavigationControlContainer* pane = static_cast<CAknNavigationControlContainer*>(control);
        iTabs = pane->CreateTabGroupL();
        AddTeamL(EHome, R_HOME, R_HOME_VIEW);
        AddTeamL(EAway, R_AWAY, R_AWAY_VIEW);
        pane->PushL(*iTabs);
    }

    void AddTeamL(TTeam aTeam, TInt aName, TInt aView)
    {
        CAknTabGroup* tabs = static_cast<CAknTabGroup*>(iTabs->DecoratedControl());
        tabs->AddTabL(aTeam, *StringLoader::LoadLC(aName));
        CleanupStack::PopAndDestroy();
        CTeamView* view = new (ELeave) CTeamView(aTeam, iScores[aTeam - EHome], *tabs);
        CleanupStack::PushL(view);
        view->BaseConstructL(aView);
        AddViewL(view);
        CleanupStack::Pop(view);
    }

    // It gets the keys that no control on the stack wanted.
    TKeyResponse HandleKeyEventL(const TKeyEvent& aEvent, TEventCode aType)
    {
        if (aType != EEventKey || (aEvent.iCode != EKeyLeftArrow && aEvent.iCode != EKeyRightArrow))
            return EKeyWasNotConsumed;
        ActivateLocalViewL(TUid::Uid(aEvent.iCode == EKeyLeftArrow ? EHome : EAway));
        return EKeyWasConsumed;
    }

    void HandleCommandL(TInt aCommand)
    {
        if (aCommand == ECommandLandscape)
            SetOrientationL(EAppUiOrientationLandscape);
        if (aCommand != EAknSoftkeyExit && aCommand != EEikCmdExit)
            return;
        // Scores that cannot be saved must not keep the application open.
        TRAPD(error, SaveL());
        if (error != KErrNone)
            RDebug::Printf("The scores were not saved: %d", error);
        Exit();
    }

    TInt* iScores;
    CAknNavigationDecorator* iTabs;
};

class CScoreboardDocument : public CAknDocument
{
public:
    CScoreboardDocument(CEikApplication& aApplication) : CAknDocument(aApplication) {}

private:
    CEikAppUi* CreateAppUiL() { return new (ELeave) CScoreboardAppUi(iScores); }

    // Avkon turns documents off. This turns them on again.
    CFileStore* OpenFileL(TBool aOpen, const TDesC& aName, RFs& aSession)
    {
        return CEikDocument::OpenFileL(aOpen, aName, aSession);
    }

    void StoreL(CStreamStore& aStore, CStreamDictionary& aDictionary) const
    {
        RStoreWriteStream stream;
        TStreamId id = stream.CreateLC(aStore);
        for (TInt score : iScores)
            stream.WriteInt32L(score);
        stream.CommitL();
        CleanupStack::PopAndDestroy();
        aDictionary.AssignL(TUid::Uid(KScoreboardUid), id);
    }

    void RestoreL(const CStreamStore& aStore, const CStreamDictionary& aDictionary)
    {
        RStoreReadStream stream;
        stream.OpenLC(aStore, aDictionary.At(TUid::Uid(KScoreboardUid)));
        for (TInt& score : iScores)
            score = stream.ReadInt32L();
        CleanupStack::PopAndDestroy();
    }

    TInt iScores[2];
};

class CScoreboardApplication : public CAknApplication
{
    TUid AppDllUid() const { return TUid::Uid(KScoreboardUid); }
    CApaDocument* CreateDocumentL() { return new (ELeave) CScoreboardDocument(*this); }
};

static CApaApplication* NewApplication()
{
    return new CScoreboardApplication;
}

TInt E32Main()
{
    return EikStart::RunApplication(NewApplication);
}
