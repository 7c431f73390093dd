// The phonebook's commands.
#ifndef APPUI_H
#define APPUI_H

#include <aknappui.h>
#include "calllog.h"

class CContactBook;
class CListView;

class CPhonebookAppUi : public CAknAppUi, private MCallLogObserver
{
public:
    ~CPhonebookAppUi();

private:
    void ConstructL();
    void HandleCommandL(TInt aCommand);
    void DynInitMenuPaneL(TInt aResourceId, CEikMenuPane* aPane);

    void CallReadL(const CLogEvent& aCall);
    void AllCallsReadL();
    void CallAddedL();

    void AddContactL();
    void DeleteContactL(const TContactSummary& aContact);
    void ListContactsL(TInt aCurrentIndex);
    void ShowListL(TBool aShowsCalls, TInt aCurrentIndex);
    // NULL unless a contact is highlighted.
    const TContactSummary* CurrentContact() const;

    CContactBook* iContacts;
    CCallLog* iCalls;
    CListView* iView;
    TBool iShowsCalls;
};

#endif
