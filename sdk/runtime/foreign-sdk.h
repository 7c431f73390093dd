// Read before every source file when the headers are those of a Symbian SDK. It stands in for the SDK's own gcce.h.
#pragma once

#define IMPORT_C __attribute__((visibility("default")))
#define EXPORT_C __attribute__((visibility("default")))
#define IMPORT_D IMPORT_C
#define EXPORT_D EXPORT_C
#define NONSHARABLE_CLASS(name) class name
#define NONSHARABLE_STRUCT(name) struct name

#define __EABI_CTORS__
#define __NO_CLASS_CONSTS__
#define __NORETURN__ __attribute__((noreturn))
#define __NORETURN_TERMINATOR()
#define __NO_THROW throw()
#define __THROW(type) throw(type)
#define __VALUE_IN_REGS__
#define __SOFTFP
#define __NAKED__ __attribute__((naked))
#define __WEAK__ __attribute__((weak))
#define TEMPLATE_SPECIALIZATION template <>

#define I64LIT(digits) digits##LL
#define UI64LIT(digits) digits##ULL
typedef long long Int64;
typedef unsigned long long Uint64;

#define __TText_defined
#ifdef __cplusplus
#define __wchar_t_defined
typedef wchar_t __TText;
#else
typedef unsigned short __TText;
#endif

// The guards keep the SDK's own definitions of variable arguments out, which do not suit the EABI.
#include <stdarg.h>
#define VA_LIST va_list
#define VA_START va_start
#define VA_ARG va_arg
#define VA_END va_end
#define __VA_LIST_defined
#define _VA_LIST_DEFINED
#define _STDARG_H
#define _STDARG_E_H
typedef va_list __e32_va_list;
