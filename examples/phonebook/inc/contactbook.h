// The phone's contacts, as a list in order of name.
#ifndef CONTACTBOOK_H
#define CONTACTBOOK_H

#include <cntdb.h>
#include "phonebook.hrh"

struct TContactSummary
{
    TContactItemId iId;
    TBuf<2 * KMaxNamePart + 1> iName;
    TBuf<KMaxNumber> iNumber;
};

class CContactBook : public CBase
{
public:
    static CContactBook* NewL();
    ~CContactBook();

    void ReloadL();
    TInt Count() const { return iContacts.Count(); }
    const TContactSummary& At(TInt aIndex) const { return iContacts[aIndex]; }
    // KErrNotFound if it is not listed.
    TInt IndexOf(TContactItemId aId) const;
    TInt IndexOfNumberL(const TDesC& aNumber);
    TContactItemId AddL(const TDesC& aFirstName, const TDesC& aLastName, const TDesC& aNumber);
    void DeleteL(TContactItemId aId);

private:
    CContactBook() {}

    CContactDatabase* iDatabase;
    RArray<TContactSummary> iContacts;
};

#endif
