// The routine that reads clang's tables of cleanups and catch clauses. Symbian's C++ runtime has none for them.
#include "unwind.h"

namespace {

const TUint KOmitted = 0xff;
const TUint KEncodedAsLeb128 = 0x01;

class TTableReader
{
public:
    explicit TTableReader(const TUint8* aNext) : iNext(aNext) {}

    TUint Byte() { return *iNext++; }
    TUint Unsigned() { return Leb128(EFalse); }
    TInt Signed() { return Leb128(ETrue); }

    TUint Encoded(TUint aEncoding)
    {
        if (aEncoding == KEncodedAsLeb128)
            return Unsigned();
        iNext += 4;
        return iNext[-4] | (iNext[-3] << 8) | (iNext[-2] << 16) | (iNext[-1] << 24);
    }

    const TUint8* iNext;

private:
    TUint Leb128(TBool aIsSigned)
    {
        TUint value = 0, shift = 0, byte;
        do {
            byte = Byte();
            value |= (byte & 0x7f) << shift;
            shift += 7;
        } while (byte & 0x80);
        return aIsSigned && byte & 0x40 && shift < 32 ? value | (~0u << shift) : value;
    }
};

// What a function wants done about an exception at one of its calls.
class TCallSite
{
public:
    TCallSite(TControlBlock& aBlock) : iIsListed(EFalse), iLandingPad(0), iSelector(0), iHasCleanup(EFalse), iBlock(aBlock) {}

    void Find(const TUint8* aTable, TUint aOffset)
    {
        TTableReader table(aTable);
        table.Byte();
        const TUint typesOffset = table.Byte() == KOmitted ? 0 : table.Unsigned();
        iTypes = reinterpret_cast<const TAny* const*>(table.iNext + typesOffset);
        const TUint encoding = table.Byte();
        const TUint size = table.Unsigned();
        const TUint8* const actions = table.iNext + size;
        while (table.iNext < actions && !iIsListed) {
            const TUint start = table.Encoded(encoding);
            iIsListed = aOffset - start < table.Encoded(encoding);
            iLandingPad = table.Encoded(encoding);
            const TUint action = table.Unsigned();
            iHasCleanup = iIsListed && iLandingPad != 0 && action == 0;
            if (iIsListed && iLandingPad != 0 && action != 0)
                FollowActions(actions + action - 1);
        }
    }

    TBool iIsListed;
    TUint iLandingPad;
    // Which catch clause matches, or below zero which exception specification is broken.
    TInt iSelector;
    TBool iHasCleanup;

private:
    void FollowActions(const TUint8* aFirst)
    {
        TTableReader action(aFirst);
        for (TInt step = 1; step != 0 && iSelector == 0;) {
            const TInt filter = action.Signed();
            if (filter == 0)
                iHasCleanup = ETrue;
            else if (filter > 0 ? Catches(iTypes[-filter]) : Breaks(iTypes - filter - 1))
                iSelector = filter;
            const TUint8* const origin = action.iNext;
            step = action.Signed();
            action.iNext = origin + step;
        }
    }

    // The runtime gives the handler whatever object is left in the control block. No type means catch (...).
    // The second word of a type is its mangled name.
    TBool Catches(const TAny* aType)
    {
        const TUint KControlBlockBytes = 88;
        TAny* object = reinterpret_cast<TUint8*>(&iBlock) + KControlBlockBytes;
        const TInt match = aType ? __cxa_type_match(&iBlock, aType, false, &object) : 1;
        if (match == 0)
            return EFalse;
        // A handler for a pointer wants the pointer itself. Unless the runtime adjusted it, this is still its address.
        const TInt KMatchedExactly = 1;
        const TBool isPointer = aType && static_cast<const char* const*>(aType)[1][0] == 'P';
        if (isPointer && match == KMatchedExactly)
            object = *static_cast<TAny**>(object);
        iBlock.iHandlerData[0] = reinterpret_cast<TUint>(object);
        return ETrue;
    }

    // __cxa_call_unexpected finds the allowed types in the control block: their count, a base, a stride and the list.
    TBool Breaks(const TAny* const* aAllowed)
    {
        TUint count = 0;
        for (; aAllowed[count]; count++)
            if (Catches(aAllowed[count]))
                return EFalse;
        iBlock.iHandlerData[1] = count;
        iBlock.iHandlerData[2] = 0;
        iBlock.iHandlerData[3] = sizeof(*aAllowed);
        iBlock.iHandlerData[4] = reinterpret_cast<TUint>(aAllowed);
        return ETrue;
    }

    TControlBlock& iBlock;
    const TAny* const* iTypes;
};

}

extern "C" TUnwindResult __gxx_personality_v0(TUint aState, TControlBlock* aBlock, TAny* aContext)
{
    TFrame frame(aContext, aBlock->iTableEntry);
    const TUint phase = aState & EStateMask;
    if (phase == EResuming || aState == (ESearching | EForced))
        return frame.Unwind();

    const TUint returnAddress = frame.Get(EProgramCounter);
    const TUint functionStart = aBlock->iFunctionStart & ~1;
    TCallSite site(*aBlock);
    site.Find(frame.LanguageData(), (returnAddress & ~1) - 1 - functionStart);
    if (!site.iIsListed)
        return EFailure;
    if (site.iSelector == 0 && (phase == ESearching || !site.iHasCleanup))
        return frame.Unwind();
    if (phase == ESearching) {
        aBlock->iHandlerStack = frame.Get(EStackPointer);
        return EHandlerFound;
    }
    if (site.iSelector == 0)
        __cxa_begin_cleanup(aBlock);
    frame.Set(0, reinterpret_cast<TUint>(aBlock));
    frame.Set(1, site.iSelector);
    frame.Set(EProgramCounter, (functionStart + site.iLandingPad) | (returnAddress & 1));
    return EInstallContext;
}
