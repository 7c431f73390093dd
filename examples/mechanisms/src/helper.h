// What the helper DLL exports.
#ifndef HELPER_H
#define HELPER_H

#include "trail.h"

// Counts its calls in the DLL's own data, on from a number that a static constructor sets.
IMPORT_C TInt NextTicket();
IMPORT_C void LeaveFromLibraryL(const TTrail& aTrail);

class CGreeter : public CBase
{
public:
    IMPORT_C virtual void Greet(const TTrail& aTrail) const;
    IMPORT_C virtual void Finish(const TTrail& aTrail) const;
};

#endif
