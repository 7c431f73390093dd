// Where every thread of an executable starts, with the reason in r4 and the thread's description on the stack.
#include "entry-point.s"

#define THREAD_START 1
#define EXCEPTION 4

ENTRY_POINT dispatch
dispatch:
    cmp     r4, #THREAD_START
    bhi     not_starting
    mov     r0, r4
    mov     r1, sp
    bic     sp, sp, #7
    bl      RunThread
not_starting:
    cmp     r4, #EXCEPTION
    beq     exception
    bl      _ZN4User9InvariantEv

// The stack holds four words about the exception, the status register, and then r0 to r15.
exception:
    mov     r4, sp
    mov     r0, sp
    bic     sp, sp, #7
    bl      _ZN4User15HandleExceptionEPv
    ldr     r0, [r4, #16]
    ldr     r1, [r4, #80]
    tst     r0, #0x20
    orrne   r1, r1, #1
    str     r1, [r4, #80]
    msr     cpsr_f, r0
    add     sp, r4, #20
    .inst   0xe89dffff      // ldm sp, {r0-r15}, which the assembler calls deprecated
END_ENTRY_POINT
