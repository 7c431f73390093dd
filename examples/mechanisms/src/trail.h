// Writes what happens to the console as one line of words, so that a test can assert on their order.
#ifndef TRAIL_H
#define TRAIL_H

#include <e32cons.h>

class TTrail
{
public:
    TTrail(CConsoleBase& aConsole) : iConsole(aConsole) {}
    void Add(const TDesC& aWord) const { iConsole.Printf(_L("%S "), &aWord); }
    void Add(const TDesC& aWord, TInt aNumber) const { iConsole.Printf(_L("%S=%d "), &aWord, aNumber); }

private:
    CConsoleBase& iConsole;
};

// Leaves its name in the trail when it is destroyed.
class TWitness
{
public:
    TWitness(const TTrail& aTrail, const TDesC& aName) : iTrail(aTrail), iName(aName) {}
    ~TWitness() { iTrail.Add(iName); }

private:
    const TTrail& iTrail;
    TBuf<16> iName;
};

#endif
