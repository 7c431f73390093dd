// An application that opens each of the phonebook's dialogs, and shows the answer as its title.
#include <aknapp.h>
#include <aknappui.h>
#include <akndoc.h>
#include <akntitle.h>
#include <contactpicker.rsg>
#include <cpbkcontacteditordlg.h>
#include <cpbkdatasaveappui.h>
#include <cpbkmultipleentryfetchdlg.h>
#include <cpbkphonenumberselect.h>
#include <cpbksingleentryfetchdlg.h>
#include <cpbksingleitemfetchdlg.h>
#include <eikspane.h>
#include <eikstart.h>
#include <rpbkviewresourcefile.h>
#include <spdiacontrol.h>
#include "picker.hrh"

const TInt KMostMarked = 3;
_LIT(KNothing, "Nothing");
_LIT(KSaved, "Saved");
_LIT(KNumberToSave, "+447700900123");

class CPickerAppUi : public CAknAppUi, MPbkFetchKeyCallback, MPbkFetchDlgAccept, MPbkFetchDlgSelection
{
public:
    CPickerAppUi() : iResources(*iCoeEnv) {}

private:
    ~CPickerAppUi();
    void ConstructL();
    void DynInitMenuPaneL(TInt aResourceId, CEikMenuPane* aPane);
    void HandleCommandL(TInt aCommand);
    TResult PbkFetchKeyCallbackL(const TKeyEvent& aKey, TEventCode aType);
    TPbkFetchAccepted PbkFetchAcceptedL(TContactItemId aId, CContactIdArray* aMarked);
    TBool ContactSelectionAcceptedL(TContactItemId, TInt aMarkedAlready) const { return aMarkedAlready < KMostMarked; }
    void AnswerL(const TDesC& aText);
    void AppendTitleL(TDes& aText, TContactItemId aId);
    void UseContactL(TInt aCommand, TContactItemId aId);
    void PickSeveralL();
    void PickEmailL();
    void EditL(CPbkContactItem& aContact, TBool aIsNew);
    void SaveNumberL(TInt aCommand);

    RPbkViewResourceFile iResources;
    CPbkContactEngine* iEngine;
    CPbkDataSaveAppUi* iSaver;
    CPbkSingleEntryFetchDlg* iFetch;
};

void CPickerAppUi::ConstructL()
{
    BaseConstructL(EAknEnableSkin);
    iResources.OpenL();
    iEngine = CPbkContactEngine::NewL();
    iSaver = CPbkDataSaveAppUi::NewL(*iEngine);
}

CPickerAppUi::~CPickerAppUi()
{
    delete iSaver;
    delete iEngine;
    iResources.Close();
}

void CPickerAppUi::DynInitMenuPaneL(TInt aResourceId, CEikMenuPane* aPane)
{
    iSaver->DynInitMenuPaneL(aResourceId, aPane);
    if (aResourceId == R_PICKER_MENU)
        iSaver->AddMenuItemsL(aPane, ECommandSave);
}

void CPickerAppUi::HandleCommandL(TInt aCommand)
{
    if (aCommand == EAknSoftkeyExit || aCommand == EEikCmdExit) {
        Exit();
    } else if (aCommand == ECommandSeveral) {
        PickSeveralL();
    } else if (aCommand == ECommandEmail) {
        PickEmailL();
    } else if (aCommand == ECommandNew) {
        CPbkContactItem* contact = iEngine->CreateEmptyContactL();
        CleanupStack::PushL(contact);
        EditL(*contact, ETrue);
        CleanupStack::PopAndDestroy(contact);
    } else if (aCommand > ECommandSave) {
        SaveNumberL(aCommand);
    } else if (aCommand >= ECommandOne) {
        CPbkSingleEntryFetchDlg::TParams params;
        params.iPbkEngine = iEngine;
        params.iFetchKeyCallback = this;
        if (aCommand == ECommandSpeedDial)
            params.iFetchDlgAccept = this;
        iFetch = CPbkSingleEntryFetchDlg::NewL(params);
        iFetch->ResetWhenDestroyed(&iFetch);
        if (iFetch->ExecuteLD())
            UseContactL(aCommand, params.iSelectedEntry);
        else
            AnswerL(KNothing);
    }
}

// The Call key picks. The Left key deletes the dialog while it is open, as an app may at any time.
MPbkFetchKeyCallback::TResult CPickerAppUi::PbkFetchKeyCallbackL(const TKeyEvent& aKey, TEventCode)
{
    if (aKey.iCode == EKeyLeftArrow)
        delete iFetch;
    return aKey.iCode == EKeyYes ? EAccept : EKeyWasNotConsumed;
}

// Only a contact with a mobile can have a speed dial.
MPbkFetchDlgAccept::TPbkFetchAccepted CPickerAppUi::PbkFetchAcceptedL(TContactItemId aId, CContactIdArray*)
{
    const TBool hasMobile = iEngine->ReadContactLC(aId)->FindField(EPbkFieldIdPhoneNumberMobile) != NULL;
    CleanupStack::PopAndDestroy();
    return hasMobile ? KFetchYes : KFetchNo;
}

void CPickerAppUi::UseContactL(TInt aCommand, TContactItemId aId)
{
    if (aCommand == ECommandEdit) {
        EditL(*iEngine->OpenContactLCX(aId), EFalse);
        CleanupStack::PopAndDestroy(2);
        return;
    }
    TBuf<128> answer;
    CPbkContactItem* contact = iEngine->ReadContactLC(aId);
    CPbkPhoneNumberSelect::TParams params(*contact);
    if (aCommand == ECommandOne) {
        AppendTitleL(answer, aId);
    } else if (!(new (ELeave) CPbkPhoneNumberSelect)->ExecuteLD(params)) {
        answer = KNothing;
    } else if (aCommand == ECommandNumber) {
        answer = params.SelectedField()->Text();
    } else {
        const TInt index = contact->FindFieldIndex(*params.SelectedField());
        answer = CSpdiaControl::NewL(*iEngine)->ExecuteLD(aId, index) ? KSaved() : KNothing();
    }
    CleanupStack::PopAndDestroy(contact);
    AnswerL(answer);
}

void CPickerAppUi::PickSeveralL()
{
    CPbkMultipleEntryFetchDlg::TParams params;
    params.iContactView = &iEngine->AllContactsView();
    params.iFetchSelection = this;
    CleanupStack::PushL(params);
    TBuf<256> answer;
    if (CPbkMultipleEntryFetchDlg::NewL(params, *iEngine)->ExecuteLD()) {
        for (TInt i = 0; i < params.iMarkedEntries->Count(); i++)
            AppendTitleL(answer, (*params.iMarkedEntries)[i]);
    }
    CleanupStack::PopAndDestroy();
    AnswerL(answer.Length() ? TPtrC(answer) : TPtrC(KNothing));
}

void CPickerAppUi::PickEmailL()
{
    CPbkFieldIdArray* ids = new (ELeave) CPbkFieldIdArray;
    CleanupStack::PushL(ids);
    ids->AppendL(EPbkFieldIdEmailAddress);
    CPbkSingleItemFetchDlg::TParams params;
    params.iContactView = &iEngine->AllContactsView();
    params.iFieldIdArray = ids;
    CleanupStack::PushL(params);
    if (CPbkSingleItemFetchDlg::NewL(params, *iEngine)->ExecuteLD())
        AnswerL(params.iContactItemField->Text());
    else
        AnswerL(KNothing);
    CleanupStack::PopAndDestroy(2);
}

void CPickerAppUi::EditL(CPbkContactItem& aContact, TBool aIsNew)
{
    const TContactItemId id = CPbkContactEditorDlg::NewL(*iEngine, aContact, aIsNew)->ExecuteLD();
    AnswerL(id == KNullContactId ? KNothing() : KSaved());
}

void CPickerAppUi::SaveNumberL(TInt aCommand)
{
    CArrayPtr<CPbkFieldInfo>* kinds = new (ELeave) CArrayPtrFlat<CPbkFieldInfo>(2);
    CleanupStack::PushL(kinds);
    kinds->AppendL(iEngine->FieldsInfo().Find(EPbkFieldIdPhoneNumberMobile));
    kinds->AppendL(iEngine->FieldsInfo().Find(EPbkFieldIdPhoneNumberGeneral));
    AnswerL(iSaver->HandleCommandL(aCommand, *kinds, KNumberToSave) ? KSaved() : KNothing());
    CleanupStack::PopAndDestroy(kinds);
}

void CPickerAppUi::AppendTitleL(TDes& aText, TContactItemId aId)
{
    HBufC* title = iEngine->ReadContactLC(aId)->GetContactTitleL();
    if (aText.Length())
        aText.Append(_L(", "));
    aText.Append(title->Left(30));
    delete title;
    CleanupStack::PopAndDestroy();
}

void CPickerAppUi::AnswerL(const TDesC& aText)
{
    TBuf<260> title(_L("= "));
    title.Append(aText.Left(256));
    static_cast<CAknTitlePane*>(StatusPane()->ControlL(TUid::Uid(EEikStatusPaneUidTitle)))->SetTextL(title);
}

class CPickerDocument : public CAknDocument
{
public:
    CPickerDocument(CEikApplication& aApplication) : CAknDocument(aApplication) {}

private:
    CEikAppUi* CreateAppUiL() { return new (ELeave) CPickerAppUi; }
};

class CPickerApplication : public CAknApplication
{
    TUid AppDllUid() const { return TUid::Uid(KPickerUid); }
    CApaDocument* CreateDocumentL() { return new (ELeave) CPickerDocument(*this); }
};

static CApaApplication* NewApplication()
{
    return new CPickerApplication;
}

TInt E32Main()
{
    return EikStart::RunApplication(NewApplication);
}
