// What the entry points of executables and DLLs share.

// The loader knows an entry point by its first instruction, and puts an id of its own in the fourth word.
.macro ENTRY_POINT body
    .section .symbian.entry, "ax", %progbits
    .arm
    .global _E32Entry
    .hidden _E32Entry
    .type _E32Entry, %function
_E32Entry:
    .fnstart
    .cantunwind
    tst     pc, #0
    b       \body
    .word   0, 0
.endm

// Tells the C++ runtime where the image's exception index is. The odd address marks the layout of RVCT 2.2 and GCCE.
.macro END_ENTRY_POINT
    .fnend
    .size _E32Entry, . - _E32Entry
Symbian$$CPP$$Exception$$Descriptor:
    .word   __exception_index_start, __code_end, __code_start + 1, __code_end, 0
.endm
