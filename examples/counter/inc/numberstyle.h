// An ECom interface: a way of writing numbers.
#ifndef NUMBERSTYLE_H
#define NUMBERSTYLE_H

#include <ecom/ecom.h>
#include "numberstyle.hrh"

class CNumberStyle : public CBase
{
public:
    static CNumberStyle* NewL(TUid aImplementation)
    {
        return static_cast<CNumberStyle*>(REComSession::CreateImplementationL(aImplementation, _FOFF(CNumberStyle, iKey)));
    }

    ~CNumberStyle() { REComSession::DestroyedImplementation(iKey); }
    virtual void Append(TDes& aText, TInt aNumber) const = 0;

private:
    TUid iKey;
};

#endif
