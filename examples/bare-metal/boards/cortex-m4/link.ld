ENTRY(_start)

MEMORY
{
  flash (rx) : ORIGIN = 0x00000000, LENGTH = 256K
  ram (rw)   : ORIGIN = 0x20000000, LENGTH = 64K
}

SECTIONS
{
  .text : { KEEP(*(.start)) *(.text .text.*) } > flash
  .rodata : { *(.rodata .rodata.*) . = ALIGN(8); } > flash
  .data : ALIGN(8) { __data_start = .; *(.data .data.*) . = ALIGN(4); __data_end = .; } > ram AT > flash
  __data_load = LOADADDR(.data);
  .bss (NOLOAD) : ALIGN(8) { __bss_start = .; *(.bss .bss.* COMMON) . = ALIGN(8); __bss_end = .; } > ram AT > ram
  .stack (NOLOAD) : ALIGN(16) { . += 16K; __stack_end = .; } > ram
  /DISCARD/ : { *(.ARM.exidx* .ARM.extab*) }
}
