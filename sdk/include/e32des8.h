// 8-bit descriptors: Symbian's byte strings.
#pragma once
#include <e32des16.h>

class HBufC8;

class TDesC8
{
public:
    TInt Length() const { return iTypeAndLength & 0x0fffffff; }
    const TUint8& operator[](TInt aIndex) const { return AtC(aIndex); }
    TBool operator==(const TDesC8& aOther) const { return Compare(aOther) == 0; }
    IMPORT_C const TUint8* Ptr() const;
    IMPORT_C TInt Compare(const TDesC8& aOther) const;
    IMPORT_C HBufC8* AllocL() const;

protected:
    TDesC8() {}
    IMPORT_C const TUint8& AtC(TInt aIndex) const;

private:
    TUint iTypeAndLength;
};

class HBufC8 : public TDesC8
{
    HBufC8();
};

class TPtrC8 : public TDesC8
{
public:
    IMPORT_C TPtrC8(const TUint8* aZeroTerminated);
    IMPORT_C TPtrC8(const TUint8* aStart, TInt aLength);

private:
    const TUint8* iStart;
};

class TDes8 : public TDesC8
{
public:
    TInt MaxLength() const { return iMaxLength; }
    IMPORT_C void Copy(const TDesC8& aBytes);
    IMPORT_C void Copy(const TDesC16& aText);
    IMPORT_C void Append(TChar aByte);
    IMPORT_C void Append(const TDesC8& aBytes);
    IMPORT_C void SetLength(TInt aLength);
    IMPORT_C void Zero();

protected:
    TDes8() {}

private:
    TDes8& operator=(const TDes8&);
    TInt iMaxLength;
};

class TBufBase8 : public TDes8
{
protected:
    IMPORT_C TBufBase8(TInt aMaxLength);
    IMPORT_C TBufBase8(const TDesC8& aBytes, TInt aMaxLength);
};

template <TInt S> class TBuf8 : public TBufBase8
{
public:
    TBuf8() : TBufBase8(S) {}
    TBuf8(const TDesC8& aBytes) : TBufBase8(aBytes, S) {}

private:
    TUint8 iBytes[(S + 3) & ~3];
};

// Wraps a value as bytes, to send it to a server.
template <class T> class TPckgBuf : public TBuf8<sizeof(T)>
{
public:
    TPckgBuf() { this->SetLength(sizeof(T)); }
    TPckgBuf(const T& aValue) : TBuf8<sizeof(T)>(TPtrC8(reinterpret_cast<const TUint8*>(&aValue), sizeof(T))) {}
    T& operator()() { return *reinterpret_cast<T*>(const_cast<TUint8*>(this->Ptr())); }
};

#define _L8(text) TPtrC8(reinterpret_cast<const TUint8*>(text))
