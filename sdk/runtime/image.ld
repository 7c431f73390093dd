/* The layout of an E32 image: code, constants, import words and exception tables together, then the data. */
ENTRY(_E32Entry)

PHDRS { code PT_LOAD; data PT_LOAD; loader PT_LOAD; dynamic PT_DYNAMIC; }

SECTIONS
{
    . = 0x8000;
    .text : { HIDDEN(__code_start = .); KEEP(*(.symbian.entry)) *(.text .text.*) } :code
    .plt : { *(.plt) }
    .rodata : { *(.rodata .rodata.* .data.rel.ro .data.rel.ro.*) }
    .init_array : ALIGN(4)
    {
        HIDDEN(__constructors_start = .);
        KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*))) KEEP(*(.init_array))
        HIDDEN(__constructors_end = .);
    }
    .got : { *(.got) }
    .got.plt : { *(.got.plt) }
    .ARM.extab : { *(.ARM.extab .ARM.extab.*) }
    .ARM.exidx : { *(.ARM.exidx .ARM.exidx.*) }
    HIDDEN(__exception_index_start = ADDR(.ARM.exidx));
    HIDDEN(__code_end = .);

    /* The gap leaves room for the export directory, which is added later. */
    . = ALIGN(. + 0x40000, 0x400000);
    .data : { HIDDEN(__data_start = .); *(.data .data.*) HIDDEN(__data_end = .); } :data
    .bss : { *(.bss .bss.* COMMON) HIDDEN(__bss_end = .); }

    /* These tell the conversion what to import and relocate, and are not part of the image. */
    . = ALIGN(. + 1, 0x400000);
    .dynsym : { *(.dynsym) } :loader
    .dynstr : { *(.dynstr) }
    .hash : { *(.hash) }
    .gnu.hash : { *(.gnu.hash) }
    .rel.dyn : { *(.rel.dyn) }
    .rel.plt : { *(.rel.plt) }
    .dynamic : { *(.dynamic) } :loader :dynamic
}
