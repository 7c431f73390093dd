// The notes, queries and other dialogs.
#include <akncommondialogs.h>
#include <aknform.h>
#include <aknglobalnote.h>
#include <aknnotewrappers.h>
#include <aknpopup.h>
#include <aknquerydialog.h>
#include <aknwaitdialog.h>
#include <avkon.rsg>
#include <caknfilenamepromptdialog.h>
#include <eikedwin.h>
#include <eikmfne.h>
#include <stringloader.h>
#include "gallery.h"

template <class TNote> static void ShowNoteL(const TDesC& aText)
{
    (new (ELeave) TNote)->ExecuteLD(aText);
}

static void ShowGlobalNoteL()
{
    CAknGlobalNote::NewLC()->ShowNoteL(EAknGlobalInformationNote, _L("Shown by the system"));
    CleanupStack::PopAndDestroy();
}

static void ShowProgressL()
{
    CAknProgressDialog* dialog = new (ELeave) CAknProgressDialog(NULL, ETrue);
    dialog->PrepareLC(R_PROGRESS_NOTE);
    dialog->GetProgressInfoL()->SetFinalValue(10);
    dialog->GetProgressInfoL()->SetAndDraw(4);
    dialog->RunLD();
}

static void AskForSeveralL()
{
    CArrayFix<TInt>* chosen = new (ELeave) CArrayFixFlat<TInt>(4);
    CleanupStack::PushL(chosen);
    CAknListQueryDialog* query = new (ELeave) CAknListQueryDialog(chosen);
    query->PrepareLC(R_MULTISELECTION_QUERY);
    // With no icons of its own, such a list has the two check boxes.
    query->SetItemTextArray(NewRowsL("cn"));
    query->RunLD();
    CleanupStack::PopAndDestroy(chosen);
}

static void ShowMessageL()
{
    HBufC* text = StringLoader::LoadLC(R_PANGRAMS);
    CAknMessageQueryDialog::NewL(*text)->ExecuteLD(R_MESSAGE_QUERY);
    CleanupStack::PopAndDestroy(text);
}

static void ShowPopupListL()
{
    CEikFormattedCellListBox* list = new (ELeave) CAknDoubleGraphicPopupMenuStyleListBox;
    CleanupStack::PushL(list);
    CAknPopupList* popup = CAknPopupList::NewL(list, R_AVKON_SOFTKEYS_SELECT_CANCEL, AknPopupLayouts::EMenuDoubleWindow);
    CleanupStack::PushL(popup);
    list->ConstructL(popup, EAknListBoxMenuList);
    list->CreateScrollBarFrameL(ETrue)->SetScrollBarVisibilityL(CEikScrollBarFrame::EOff, CEikScrollBarFrame::EAuto);
    list->Model()->SetItemTextArray(NewRowsL("ink"));
    list->ItemDrawer()->FormattedCellData()->SetIconArray(NewIconsL());
    popup->SetTitleL(_L("Planets"));
    CleanupStack::Pop(popup);
    popup->ExecuteLD();
    CleanupStack::PopAndDestroy(list);
}

static void AskForFileL()
{
    TFileName name;
    if (AknCommonDialogs::RunSelectDlgLD(name, 0))
        ShowNoteL<CAknInformationNote>(name);
}

static void ShowFormL(const TMission& aMission)
{
    CAknForm* form = new (ELeave) CAknForm;
    CleanupStack::PushL(form);
    form->ConstructL();
    CleanupStack::Pop(form);
    form->PrepareLC(R_FORM_DIALOG);
    static_cast<CEikEdwin*>(form->ControlOrNull(EName))->SetTextL(&aMission.iName);
    static_cast<CEikNumberEditor*>(form->ControlOrNull(ECrew))->SetNumber(aMission.iCrew);
    static_cast<CEikDateEditor*>(form->ControlOrNull(ELaunchDate))->SetDate(aMission.iLaunch);
    static_cast<CEikTimeEditor*>(form->ControlOrNull(ELaunchTime))->SetTime(aMission.iLaunch);
    form->RunLD();
}

void RunDialogL(TInt aCommand, TMission& aMission)
{
    TReal mass = 0.825;
    TTimeIntervalSeconds burn = 3725;
    TInt index = 0;
    TFileName file(_L("orbit.txt"));
    switch (aCommand) {
    case ECommandConfirmationNote: ShowNoteL<CAknConfirmationNote>(_L("Probe launched")); break;
    case ECommandInformationNote: ShowNoteL<CAknInformationNote>(_L("A signal takes four hours to come back from Neptune")); break;
    case ECommandWarningNote: ShowNoteL<CAknWarningNote>(_L("Fuel is low")); break;
    case ECommandErrorNote: ShowNoteL<CAknErrorNote>(_L("Contact lost")); break;
    case ECommandGlobalNote: ShowGlobalNoteL(); break;
    case ECommandWait: (new (ELeave) CAknWaitDialog(NULL, ETrue))->ExecuteLD(R_WAIT_NOTE); break;
    case ECommandProgress: ShowProgressL(); break;
    case ECommandConfirmationQuery: CAknQueryDialog::NewL()->ExecuteLD(R_CONFIRMATION_QUERY); break;
    case ECommandTextQuery: CAknTextQueryDialog::NewL(aMission.iName)->ExecuteLD(R_TEXT_QUERY); break;
    case ECommandNumberQuery: CAknQueryDialog::NewL(aMission.iCrew)->ExecuteLD(R_NUMBER_QUERY); break;
    case ECommandDecimalQuery: CAknQueryDialog::NewL(mass)->ExecuteLD(R_DECIMAL_QUERY); break;
    case ECommandPinQuery: CAknTextQueryDialog::NewL(aMission.iPassword)->ExecuteLD(R_PIN_QUERY); break;
    case ECommandTimeQuery: CAknQueryDialog::NewL(aMission.iLaunch)->ExecuteLD(R_TIME_QUERY); break;
    case ECommandDateQuery: CAknQueryDialog::NewL(aMission.iLaunch)->ExecuteLD(R_DATE_QUERY); break;
    case ECommandDurationQuery: CAknQueryDialog::NewL(burn)->ExecuteLD(R_DURATION_QUERY); break;
    case ECommandTwoLineQuery: CAknMultiLineDataQueryDialog::NewL(aMission.iName, aMission.iPassword)->ExecuteLD(R_TWO_LINE_QUERY); break;
    case ECommandListQuery: (new (ELeave) CAknListQueryDialog(&index))->ExecuteLD(R_LIST_QUERY); break;
    case ECommandMultiselectionQuery: AskForSeveralL(); break;
    case ECommandMessageQuery: ShowMessageL(); break;
    case ECommandPopupList: ShowPopupListL(); break;
    case ECommandFile: AskForFileL(); break;
    case ECommandFileName: CAknFileNamePromptDialog::RunDlgLD(file, _L("C:\\Data\\"), _L("Save the orbit as:")); break;
    case ECommandForm: ShowFormL(aMission); break;
    }
}
