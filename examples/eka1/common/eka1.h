// The conventions of GCC 2.9's C++, for programs in C, and the few imports that all of them use.
#pragma once

#define SYSTEM(signature) __asm__(signature)

typedef struct { unsigned low; int high; } TInt64;
typedef TInt64 TTime;
/** The more significant word comes first. */
typedef struct { unsigned high, low; } TReal;
/** A TDesC of either width, or the head of any other descriptor. */
typedef struct { unsigned length : 28, type : 4; } TDesC;
typedef struct { int state[19]; } TTrap;

enum { KErrNone, EBuf = 3, KRequestPending = -0x7fffffff, KCurrentThreadHandle = -0x7fff };

#define LITERAL(unit, text) \
    ({ static const struct { TDesC head; unit units[sizeof(text) / sizeof(unit)]; } literal = { { sizeof(text) / sizeof(unit) - 1 }, text }; &literal.head; })
#define L(text) LITERAL(__WCHAR_TYPE__, L##text)
#define L8(text) LITERAL(char, text)

/** Declares an empty TBuf or TBuf8. Pass `&name.head`. */
#define BUFFER(unit, name, size) struct { TDesC head; int maxLength; unit units[size]; } name = { { 0, EBuf }, size }
#define BUF(name, size) BUFFER(__WCHAR_TYPE__, name, size)
#define BUF8(name, size) BUFFER(char, name, size)

int TrapEnter(TTrap*, int* result) SYSTEM("TTrap::Trap(int&)") __attribute__((returns_twice));
void TrapExit(void) SYSTEM("TTrap::UnTrap()");
#define TRAP(result, statement) { TTrap trap; if (TrapEnter(&trap, &result) == 0) { statement; TrapExit(); } }

void Leave(int code) SYSTEM("User::Leave(int)");
int LeaveIfError(int code) SYSTEM("User::LeaveIfError(int)");
void* NewL(unsigned size) SYSTEM("CBase::newL(unsigned int)");
void WaitForRequest(int* status) SYSTEM("User::WaitForRequest(TRequestStatus&)");
/** Formats as TDes::Format does, into the debug log. */
void Print(const TDesC* format, ...) SYSTEM("RDebug::Print(TRefByValue<TDesC16 const>, ...)");

/** A vptr points two words before the first slot. */
#define VIRTUAL(type, object, slot) ((type)(*(void***)(object))[2 + (slot)])
/** The flag that makes a destructor free its object too. */
enum { EDeleting = 3 };
void Delete(void* object);

/** Points `object` at `vtable`, which has room for `slots` and two words more, after copying its base's into it. */
void** Derive(void* object, void** vtable, int slots);

/** Runs `body` inside a TRAP, with a cleanup stack and an active scheduler, and returns the code that it left with. */
int RunL(void (*body)(void));
