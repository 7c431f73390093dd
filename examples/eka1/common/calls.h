// Calling an import where it is named, for programs that use each of a great many once. Every argument is one word.
#pragma once
#include "eka1.h"

#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wdeprecated-non-prototype"

#define IMPORT_NUMBERED(number, signature) ({ void Import##number(void) SYSTEM(signature); (void*)Import##number; })
#define IMPORT_EXPANDED(number, signature) IMPORT_NUMBERED(number, signature)
/** The function's address. */
#define IMPORT(signature) IMPORT_EXPANDED(__COUNTER__, signature)
/** For a function that returns a number or nothing. */
#define CALL(signature, ...) ((int (*)())IMPORT(signature))(__VA_ARGS__)
/** For one that returns a pointer or a reference. */
#define GET(signature, ...) ((void* (*)())IMPORT(signature))(__VA_ARGS__)
#define CALL_VIRTUAL(object, slot, ...) VIRTUAL(int (*)(), object, slot)(object, ##__VA_ARGS__)

typedef struct { int width, height; } TSize;
typedef struct { int left, top, right, bottom; } TRect;

enum { EGray2 = 1, EColor64K = 7, EColor16M = 8, EColor4K = 10 };

static inline int IsCommand(const TDesC* name)
{
    const int currentProcess = -0x8000;
    BUF(line, 32);
    CALL("RProcess::CommandLine(TDes16&) const", &currentProcess, &line);
    return CALL("TDesC16::Compare(TDesC16 const&) const", &line, name) == 0;
}

static inline void* NewBitmapL(void)
{
    enum { KBitmapSize = 24 };
    void* bitmap = NewL(KBitmapSize);
    CALL("CFbsBitmap::CFbsBitmap()", bitmap);
    return bitmap;
}

static inline void* CreateBitmapL(int width, int height, int mode)
{
    void* bitmap = NewBitmapL();
    LeaveIfError(CALL("CFbsBitmap::Create(TSize const&, TDisplayMode)", bitmap, &(TSize){ width, height }, mode));
    return bitmap;
}

static inline TSize SizeOf(void* bitmap)
{
    TSize size;
    CALL("CFbsBitmap::SizeInPixels() const", &size, bitmap);
    return size;
}

/** Its size, its display mode, and the colour at the top left as blue, green and red. */
static inline void PrintBitmap(const TDesC* label, void* bitmap)
{
    const TSize size = SizeOf(bitmap), origin = { 0, 0 };
    unsigned colour;
    CALL("CFbsBitmap::GetPixel(TRgb&, TPoint const&) const", bitmap, &colour, &origin);
    Print(L("%S %dx%d mode %d corner %06x"), label, size.width, size.height, CALL("CFbsBitmap::DisplayMode() const", bitmap), colour);
}
