// The parts of the ARM exception-handling ABI that a personality routine uses, and a frame's unwinding instructions.
#pragma once
#include <e32def.h>

enum TUnwindState { ESearching = 0, EUnwinding = 1, EResuming = 2, EStateMask = 3, EForced = 8 };
enum TUnwindResult { EHandlerFound = 6, EInstallContext = 7, EContinueUnwind = 8, EFailure = 9 };
enum TRegisterClass { ECoreRegister = 0, EVfpRegister = 1 };
enum TRepresentation { EWord = 0, EVfpLegacy = 1, EDouble = 5 };
enum TRegister { EStackPointer = 13, ELinkRegister = 14, EProgramCounter = 15 };

struct TControlBlock
{
    TUint iHeader[8];
    TUint iHandlerStack;
    TUint iHandlerData[5];
    TUint iCleanupData[4];
    TUint iFunctionStart;
    const TUint* iTableEntry;
};

extern "C" {
TInt _Unwind_VRS_Get(TAny* aContext, TRegisterClass aClass, TUint aNumber, TRepresentation aForm, TAny* aValue);
TInt _Unwind_VRS_Set(TAny* aContext, TRegisterClass aClass, TUint aNumber, TRepresentation aForm, TAny* aValue);
TInt _Unwind_VRS_Pop(TAny* aContext, TRegisterClass aClass, TUint aWhich, TRepresentation aForm);
TInt __cxa_type_match(TControlBlock* aBlock, const TAny* aType, bool aIsReference, TAny** aObject);
bool __cxa_begin_cleanup(TControlBlock* aBlock);
}

class TFrame
{
public:
    // After the personality routine's address come a count of further words and then the instructions, high byte first.
    TFrame(TAny* aContext, const TUint* aTableEntry)
        : iContext(aContext), iWords(aTableEntry + 1), iNext(1), iEnd(4 + 4 * (aTableEntry[1] >> 24)) {}

    const TUint8* LanguageData() const { return reinterpret_cast<const TUint8*>(iWords) + iEnd; }

    TUint Get(TUint aRegister) const
    {
        TUint value;
        _Unwind_VRS_Get(iContext, ECoreRegister, aRegister, EWord, &value);
        return value;
    }

    void Set(TUint aRegister, TUint aValue) { _Unwind_VRS_Set(iContext, ECoreRegister, aRegister, EWord, &aValue); }

    // Makes the context that of the caller.
    TUnwindResult Unwind()
    {
        TUint popped = 0;
        for (TUint code = NextByte(); code != KFinish; code = NextByte())
            if (!Execute(code, popped))
                return EFailure;
        if (!(popped & (1 << EProgramCounter)))
            Set(EProgramCounter, Get(ELinkRegister));
        return EContinueUnwind;
    }

private:
    static const TUint KFinish = 0xb0;

    TUint NextByte()
    {
        if (iNext >= iEnd)
            return KFinish;
        const TUint index = iNext++;
        return (iWords[index / 4] >> (24 - 8 * (index % 4))) & 0xff;
    }

    TBool MoveStack(TInt aBytes)
    {
        Set(EStackPointer, Get(EStackPointer) + aBytes);
        return ETrue;
    }

    TBool Pop(TUint aMask, TUint& aPopped)
    {
        aPopped |= aMask;
        return aMask != 0 && _Unwind_VRS_Pop(iContext, ECoreRegister, aMask, EWord) == 0;
    }

    // The range has the first register in its high four bits, and one less than the count in its low four.
    TBool PopVfp(TUint aRange, TRepresentation aForm)
    {
        return _Unwind_VRS_Pop(iContext, EVfpRegister, ((aRange >> 4) << 16) | ((aRange & 0xf) + 1), aForm) == 0;
    }

    TBool Execute(TUint aCode, TUint& aPopped)
    {
        if (aCode < 0x80)
            return MoveStack((aCode & 0x40 ? -4 : 4) * TInt((aCode & 0x3f) + 1));
        if (aCode < 0x90)
            return Pop((((aCode & 0xf) << 8) | NextByte()) << 4, aPopped);
        if (aCode < 0xa0) {
            Set(EStackPointer, Get(aCode & 0xf));
            return ETrue;
        }
        if (aCode < 0xb0)
            return Pop((((2 << (aCode & 7)) - 1) << 4) | (aCode & 8 ? 1 << ELinkRegister : 0), aPopped);
        if (aCode == 0xb1)
            return Pop(NextByte(), aPopped);
        if (aCode == 0xb2) {
            TUint words = 0;
            for (TUint shift = 0, byte = 0x80; byte & 0x80 && iNext < iEnd; shift += 7)
                words |= ((byte = NextByte()) & 0x7f) << shift;
            return MoveStack(0x204 + 4 * words);
        }
        if (aCode == 0xb3 || aCode == 0xc9)
            return PopVfp(NextByte(), aCode == 0xb3 ? EVfpLegacy : EDouble);
        if ((aCode & 0xf8) == 0xb8 || (aCode & 0xf8) == 0xd0)
            return PopVfp(0x80 | (aCode & 7), aCode < 0xd0 ? EVfpLegacy : EDouble);
        return EFalse;
    }

    TAny* iContext;
    const TUint* iWords;
    TUint iNext;
    TUint iEnd;
};
