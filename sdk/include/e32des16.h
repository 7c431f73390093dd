// 16-bit descriptors: Symbian's strings.
#pragma once
#include <e32err.h>

class HBufC16;
class TDesC8;
class TPtr16;
class TPtrC16;

class TChar
{
public:
    TChar(TUint aCode) : iCode(aCode) {}
    operator TUint() const { return iCode; }

private:
    TUint iCode;
};

// Lets a reference be the last named parameter of a variadic function.
template <class T> class TRefByValue
{
public:
    TRefByValue(T& aReference) : iReference(aReference) {}

private:
    T& iReference;
};

class TDesC16
{
public:
    TInt Length() const { return iTypeAndLength & 0x0fffffff; }
    TInt Size() const { return Length() * 2; }
    const TUint16& operator[](TInt aIndex) const { return AtC(aIndex); }
    TBool operator==(const TDesC16& aOther) const { return Compare(aOther) == 0; }
    TBool operator!=(const TDesC16& aOther) const { return Compare(aOther) != 0; }
    IMPORT_C const TUint16* Ptr() const;
    IMPORT_C TInt Compare(const TDesC16& aOther) const;
    IMPORT_C TInt CompareC(const TDesC16& aOther) const;
    IMPORT_C TInt CompareF(const TDesC16& aOther) const;
    IMPORT_C TInt Find(const TDesC16& aPart) const;
    IMPORT_C TInt FindF(const TDesC16& aPart) const;
    IMPORT_C TInt Locate(TChar aCharacter) const;
    IMPORT_C TInt LocateReverse(TChar aCharacter) const;
    IMPORT_C TInt Match(const TDesC16& aPattern) const;
    IMPORT_C TPtrC16 Left(TInt aLength) const;
    IMPORT_C TPtrC16 Right(TInt aLength) const;
    IMPORT_C TPtrC16 Mid(TInt aStart) const;
    IMPORT_C TPtrC16 Mid(TInt aStart, TInt aLength) const;
    IMPORT_C HBufC16* Alloc() const;
    IMPORT_C HBufC16* AllocL() const;
    IMPORT_C HBufC16* AllocLC() const;

protected:
    TDesC16() {}
    IMPORT_C const TUint16& AtC(TInt aIndex) const;

private:
    TUint iTypeAndLength;
};

class TPtrC16 : public TDesC16
{
public:
    IMPORT_C TPtrC16();
    IMPORT_C TPtrC16(const TDesC16& aText);
    IMPORT_C TPtrC16(const TUint16* aZeroTerminated);
    IMPORT_C TPtrC16(const TUint16* aStart, TInt aLength);
    void Set(const TDesC16& aText) { *this = TPtrC16(aText); }

private:
    const TUint16* iStart;
};

class TDes16 : public TDesC16
{
public:
    TInt MaxLength() const { return iMaxLength; }
    using TDesC16::operator[];
    TUint16& operator[](TInt aIndex) { return const_cast<TUint16&>(AtC(aIndex)); }
    TDes16& operator=(const TDesC16& aText) { return Copy(aText), *this; }
    TDes16& operator=(const TDes16& aText) { return Copy(aText), *this; }
    TDes16& operator+=(const TDesC16& aText) { return Append(aText), *this; }
    IMPORT_C void Copy(const TDesC16& aText);
    IMPORT_C void Copy(const TDesC8& aText);
    IMPORT_C void Append(TChar aCharacter);
    IMPORT_C void Append(const TDesC16& aText);
    IMPORT_C void AppendNum(TInt64 aNumber);
    IMPORT_C void AppendFormat(TRefByValue<const TDesC16> aFormat, ...);
    IMPORT_C void Num(TInt64 aNumber);
    IMPORT_C void Format(TRefByValue<const TDesC16> aFormat, ...);
    IMPORT_C void Insert(TInt aStart, const TDesC16& aText);
    IMPORT_C void Delete(TInt aStart, TInt aLength);
    IMPORT_C void Replace(TInt aStart, TInt aLength, const TDesC16& aText);
    IMPORT_C void SetLength(TInt aLength);
    IMPORT_C void Zero();
    IMPORT_C void Trim();
    IMPORT_C void TrimAll();
    IMPORT_C void LowerCase();
    IMPORT_C void UpperCase();

protected:
    TDes16() {}

private:
    TInt iMaxLength;
};

class TPtr16 : public TDes16
{
public:
    IMPORT_C TPtr16(TUint16* aStart, TInt aMaxLength);
    IMPORT_C TPtr16(TUint16* aStart, TInt aLength, TInt aMaxLength);
    TPtr16& operator=(const TDesC16& aText) { return Copy(aText), *this; }
    TPtr16& operator=(const TPtr16& aText) { return Copy(aText), *this; }

private:
    TUint16* iStart;
};

class TBufBase16 : public TDes16
{
protected:
    IMPORT_C TBufBase16(TInt aMaxLength);
    IMPORT_C TBufBase16(const TDesC16& aText, TInt aMaxLength);
};

template <TInt S> class TBuf : public TBufBase16
{
public:
    TBuf() : TBufBase16(S) {}
    TBuf(const TDesC16& aText) : TBufBase16(aText, S) {}
    TBuf& operator=(const TDesC16& aText) { return Copy(aText), *this; }
    TBuf& operator=(const TBuf& aText) { return Copy(aText), *this; }

private:
    TUint16 iText[(S + 1) & ~1];
};

class HBufC16 : public TDesC16
{
public:
    IMPORT_C static HBufC16* New(TInt aMaxLength);
    IMPORT_C static HBufC16* NewL(TInt aMaxLength);
    IMPORT_C static HBufC16* NewLC(TInt aMaxLength);
    IMPORT_C HBufC16* ReAllocL(TInt aMaxLength);
    IMPORT_C HBufC16& operator=(const TDesC16& aText);
    IMPORT_C TPtr16 Des();

private:
    HBufC16();
};

class RBuf16 : public TDes16
{
public:
    IMPORT_C RBuf16();
    IMPORT_C void CreateL(TInt aMaxLength);
    IMPORT_C void CreateL(const TDesC16& aText);
    IMPORT_C void ReAllocL(TInt aMaxLength);
    IMPORT_C void CleanupClosePushL();
    IMPORT_C void Close();
    RBuf16& operator=(const TDesC16& aText) { return Copy(aText), *this; }

private:
    TUint16* iStart;
};

// Has the layout of a constant descriptor, and no constructor, so that it can live among the code.
template <TInt S> struct TLitC
{
    const TDesC16* operator&() const { return reinterpret_cast<const TDesC16*>(this); }
    const TDesC16& operator()() const { return *operator&(); }
    operator const TDesC16&() const { return *operator&(); }
    operator TRefByValue<const TDesC16>() const { return *operator&(); }

    TUint iTypeAndLength;
    wchar_t iText[(S + 1) & ~1];
};

#define _LIT(name, text) static const TLitC<sizeof(L##text) / 2> name = { sizeof(L##text) / 2 - 1, L##text }
#define _L(text) TPtrC16(reinterpret_cast<const TUint16*>(L##text))

typedef TDesC16 TDesC;
typedef TDes16 TDes;
typedef TPtrC16 TPtrC;
typedef TPtr16 TPtr;
typedef HBufC16 HBufC;
typedef RBuf16 RBuf;
typedef TBuf<128> TName;
typedef TBuf<256> TFullName;
typedef TBuf<256> TFileName;

_LIT(KNullDesC, "");
