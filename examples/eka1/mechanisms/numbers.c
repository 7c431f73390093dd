// How GCC 2.9 passes and returns 64-bit integers, doubles and small classes.
#include "mechanisms.h"

void Multiply(TInt64* result, const TInt64*, const TInt64*) SYSTEM("TInt64::operator*(TInt64 const&) const");
void AppendLong(TDesC*, TInt64) SYSTEM("TDes16::AppendNum(TInt64)");
int SquareRoot(TReal* result, const TReal*) SYSTEM("Math::Sqrt(double&, double const&)");
void FormatList(TDesC*, const TDesC* format, void** list) SYSTEM("TDes16::FormatList(TDesC16 const&, VA_LIST)");
int Remainder(int, int) SYSTEM("__modsi3");

// These come back in r0 and r1.
typedef union { unsigned long long registers; TReal real; TDesC text; } TPair;
unsigned long long FromInteger(int) SYSTEM("__floatsidf");
unsigned long long Divide(TReal, TReal) SYSTEM("__divdf3");
unsigned long long Middle(const TDesC*, int start, int length) SYSTEM("TDesC16::Mid(int, int) const");

void NumbersL(void)
{
    const TInt64 billions = { 3000000000u, 0 }, minusSeven = { -7, -1 };
    TInt64 product;
    BUF(text, 40);
    Multiply(&product, &billions, &minusSeven);
    AppendLong(&text.head, product);
    Print(L("product %S, remainder %d"), &text, Remainder(-17, 5));

    const TPair nine = { FromInteger(9) }, four = { FromInteger(4) };
    const TPair quotient = { Divide(nine.real, four.real) };
    TReal root;
    LeaveIfError(SquareRoot(&root, &quotient.real));
    Print(L("nine starts with %08x, root %.2f"), nine.real.high, root);

    const TPair word = { Middle(L("one two three"), 4, 3) };
    const void* values[] = { &word.text, (void*)2 };
    void* list = values;
    FormatList(&text.head, L("%S is %d"), &list);
    Print(&text.head);
}
