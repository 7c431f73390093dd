// Symbian's basic types and macros.
#pragma once

typedef void TAny;
typedef signed char TInt8;
typedef unsigned char TUint8;
typedef short TInt16;
typedef unsigned short TUint16;
typedef long TInt32;
typedef unsigned long TUint32;
typedef long long TInt64;
typedef unsigned long long TUint64;
typedef int TInt;
typedef unsigned int TUint;
typedef float TReal32;
typedef double TReal64;
typedef double TReal;
typedef unsigned char TText8;
typedef unsigned short TText16;
typedef TText16 TText;
typedef int TBool;

enum TFalse { EFalse = 0 };
enum TTrue { ETrue = 1 };

#ifndef NULL
#define NULL 0
#endif

#define IMPORT_C __attribute__((visibility("default")))
#define EXPORT_C __attribute__((visibility("default")))
#define GLDEF_C
#define GLREF_C extern
#define LOCAL_C static
#define LOCAL_D static
#define _FOFF(type, member) __builtin_offsetof(type, member)
#define FOREVER for (;;)
#define NONSHARABLE_CLASS(name) class name

#define __ASSERT_ALWAYS(condition, action) (void)((condition) || ((action), 0))
#define __ASSERT_DEBUG(condition, action)

// Stops a build if a class here does not have the size that the system libraries were built with.
#define __SDK_SIZE(name, bytes) _Static_assert(sizeof(name) == bytes, "the layout of " #name)

// Ends a class whose later virtual functions are not declared here. Deriving from it fails to link, naming this.
#define __SDK_NOT_DERIVABLE \
private:                    \
    virtual void CannotBeDerivedFromWithoutAFullSdk()
