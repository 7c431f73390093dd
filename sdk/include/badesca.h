// Arrays of descriptors.
#pragma once
#include <e32base.h>

class MDesC16Array
{
public:
    virtual ~MDesC16Array() {}
    virtual TInt MdcaCount() const = 0;
    virtual TPtrC16 MdcaPoint(TInt aIndex) const = 0;
};

class CDesC16Array : public CArrayFixBase, public MDesC16Array
{
public:
    IMPORT_C ~CDesC16Array();
    IMPORT_C TInt MdcaCount() const;
    IMPORT_C TPtrC16 MdcaPoint(TInt aIndex) const;
    IMPORT_C void AppendL(const TDesC16& aText);
    IMPORT_C void InsertL(TInt aIndex, const TDesC16& aText);
    IMPORT_C void Delete(TInt aIndex);
    IMPORT_C void Reset();
    TPtrC16 operator[](TInt aIndex) const { return MdcaPoint(aIndex); }
};

class CDesC16ArrayFlat : public CDesC16Array
{
public:
    IMPORT_C CDesC16ArrayFlat(TInt aGranularity);
    IMPORT_C ~CDesC16ArrayFlat();
};
__SDK_SIZE(CDesC16ArrayFlat, 28);

typedef MDesC16Array MDesCArray;
typedef CDesC16Array CDesCArray;
typedef CDesC16ArrayFlat CDesCArrayFlat;
