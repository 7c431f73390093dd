#include "helper.h"

static const TPtrC KHundredsOfTickets = _L("four");
static TInt ticket = KHundredsOfTickets.Length() * 100;

EXPORT_C TInt NextTicket()
{
    return ++ticket;
}

EXPORT_C void LeaveFromLibraryL(const TTrail& aTrail)
{
    TWitness witness(aTrail, _L("~library"));
    User::Leave(KErrNotSupported);
}

EXPORT_C void CGreeter::Greet(const TTrail& aTrail) const
{
    aTrail.Add(_L("base-greeting"));
}

EXPORT_C void CGreeter::Finish(const TTrail& aTrail) const
{
    aTrail.Add(_L("base-farewell"));
}
