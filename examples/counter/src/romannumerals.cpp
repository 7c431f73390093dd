// An ECom plug-in that writes numbers below 400 in Roman numerals.
#include <ecom/implementationproxy.h>
#include "numberstyle.h"

class CRomanNumerals : public CNumberStyle
{
public:
    static CRomanNumerals* NewL() { return new (ELeave) CRomanNumerals; }

private:
    void Append(TDes& aText, TInt aNumber) const
    {
        static const TInt KValues[] = { 100, 90, 50, 40, 10, 9, 5, 4, 1 };
        static const char KSymbols[][3] = { "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I" };
        for (TInt index = 0; aNumber > 0; index++)
            for (; aNumber >= KValues[index]; aNumber -= KValues[index])
                for (const char* letter = KSymbols[index]; *letter; letter++)
                    aText.Append(*letter);
    }
};

const TImplementationProxy KImplementations[] = { IMPLEMENTATION_PROXY_ENTRY(KRomanNumeralsUid, CRomanNumerals::NewL) };

EXPORT_C const TImplementationProxy* ImplementationGroupProxy(TInt& aCount)
{
    aCount = sizeof(KImplementations) / sizeof(*KImplementations);
    return KImplementations;
}
