#include <aknnotewrappers.h>
#include <aknquerydialog.h>
#include <akntitle.h>
#include <eikmenup.h>
#include <stringloader.h>
#include <phonebook.rsg>
#include "appui.h"
#include "contactbook.h"
#include "listview.h"

static TBool AskL(TInt aQueryId, TDes& aAnswer)
{
    return CAknTextQueryDialog::NewL(aAnswer)->ExecuteLD(aQueryId);
}

static void ConfirmL(TInt aTextId)
{
    HBufC* text = StringLoader::LoadLC(aTextId);
    CAknConfirmationNote* note = new (ELeave) CAknConfirmationNote;
    note->ExecuteLD(*text);
    CleanupStack::PopAndDestroy(text);
}

void CPhonebookAppUi::ConstructL()
{
    BaseConstructL(EAknEnableSkin);
    iContacts = CContactBook::NewL();
    iCalls = CCallLog::NewL(iCoeEnv->FsSession(), *this);
    iView = CListView::NewL(ClientRect());
    AddToStackL(iView);
    iContacts->ReloadL();
    ListContactsL(0);
}

CPhonebookAppUi::~CPhonebookAppUi()
{
    if (iView)
        RemoveFromStack(iView);
    delete iView;
    delete iCalls;
    delete iContacts;
}

const TContactSummary* CPhonebookAppUi::CurrentContact() const
{
    const TInt index = iView->CurrentIndex();
    return !iShowsCalls && index >= 0 && index < iContacts->Count() ? &iContacts->At(index) : NULL;
}

void CPhonebookAppUi::DynInitMenuPaneL(TInt aResourceId, CEikMenuPane* aPane)
{
    if (aResourceId != R_PHONEBOOK_MENU)
        return;
    const TContactSummary* contact = CurrentContact();
    aPane->SetItemDimmed(ECommandAdd, iShowsCalls);
    aPane->SetItemDimmed(ECommandDelete, !contact);
    aPane->SetItemDimmed(ECommandLogCall, !contact || contact->iNumber.Length() == 0);
    aPane->SetItemDimmed(ECommandShowCalls, iShowsCalls);
    aPane->SetItemDimmed(ECommandShowContacts, !iShowsCalls);
}

void CPhonebookAppUi::HandleCommandL(TInt aCommand)
{
    const TContactSummary* contact = CurrentContact();
    switch (aCommand) {
    case ECommandAdd:
        AddContactL();
        break;
    case ECommandDelete:
        if (contact)
            DeleteContactL(*contact);
        break;
    case ECommandLogCall:
        if (contact)
            iCalls->AddOutgoingL(*contact);
        break;
    case ECommandShowCalls:
        iContacts->ReloadL();
        iView->StartRowsL();
        iCalls->ReadL();
        break;
    case ECommandShowContacts:
        iContacts->ReloadL();
        ListContactsL(0);
        break;
    case EAknSoftkeyExit:
    case EEikCmdExit:
        Exit();
        break;
    }
}

void CPhonebookAppUi::AddContactL()
{
    TBuf<KMaxNamePart> firstName, lastName;
    TBuf<KMaxNumber> number;
    if (!AskL(R_PHONEBOOK_FIRST_NAME_QUERY, firstName) || !AskL(R_PHONEBOOK_LAST_NAME_QUERY, lastName) ||
        !AskL(R_PHONEBOOK_NUMBER_QUERY, number))
        return;
    const TContactItemId id = iContacts->AddL(firstName, lastName, number);
    iContacts->ReloadL();
    ListContactsL(iContacts->IndexOf(id));
    ConfirmL(R_PHONEBOOK_SAVED);
}

void CPhonebookAppUi::DeleteContactL(const TContactSummary& aContact)
{
    HBufC* prompt = StringLoader::LoadLC(R_PHONEBOOK_CONFIRM_DELETE, aContact.iName);
    CAknQueryDialog* query = CAknQueryDialog::NewL();
    query->PrepareLC(R_PHONEBOOK_CONFIRMATION_QUERY);
    query->SetPromptL(*prompt);
    const TBool isConfirmed = query->RunLD();
    CleanupStack::PopAndDestroy(prompt);
    if (!isConfirmed)
        return;
    iContacts->DeleteL(aContact.iId);
    iContacts->ReloadL();
    ListContactsL(iView->CurrentIndex());
    ConfirmL(R_PHONEBOOK_DELETED);
}

void CPhonebookAppUi::ListContactsL(TInt aCurrentIndex)
{
    iCalls->Cancel();
    iView->StartRowsL();
    for (TInt index = 0; index < iContacts->Count(); index++)
        iView->AddRowL(iContacts->At(index).iName, iContacts->At(index).iNumber);
    ShowListL(EFalse, aCurrentIndex);
}

void CPhonebookAppUi::ShowListL(TBool aShowsCalls, TInt aCurrentIndex)
{
    HBufC* title = StringLoader::LoadLC(aShowsCalls ? R_PHONEBOOK_RECENT_CALLS : R_PHONEBOOK_TITLE);
    HBufC* textIfEmpty = StringLoader::LoadLC(aShowsCalls ? R_PHONEBOOK_NO_CALLS : R_PHONEBOOK_NO_CONTACTS);
    iShowsCalls = aShowsCalls;
    iView->ShowRowsL(*textIfEmpty, aCurrentIndex);
    static_cast<CAknTitlePane*>(StatusPane()->ControlL(TUid::Uid(EEikStatusPaneUidTitle)))->SetTextL(*title);
    CleanupStack::PopAndDestroy(2);
}

void CPhonebookAppUi::CallReadL(const CLogEvent& aCall)
{
    HBufC* unknown = StringLoader::LoadLC(R_PHONEBOOK_UNKNOWN_CALLER);
    const TInt index = iContacts->IndexOfNumberL(aCall.Number());
    const TDesC* name = unknown;
    if (index != KErrNotFound)
        name = &iContacts->At(index).iName;
    else if (aCall.Number().Length() > 0)
        name = &aCall.Number();
    iView->AddRowL(*name, aCall.Direction());
    CleanupStack::PopAndDestroy(unknown);
}

void CPhonebookAppUi::AllCallsReadL()
{
    ShowListL(ETrue, 0);
}

void CPhonebookAppUi::CallAddedL()
{
    ConfirmL(R_PHONEBOOK_LOGGED);
}
