ENTRY(_start)

MEMORY
{
  ram (rwx) : ORIGIN = 0x80000000, LENGTH = 4M
}

SECTIONS
{
  .text : { KEEP(*(.start)) *(.text .text.*) } > ram
  .rodata : { *(.rodata .rodata.* .srodata .srodata.*) } > ram
  /* An emulator translates the code of a page again whenever the page is written to. */
  .data : ALIGN(4096) { *(.data .data.* .sdata .sdata.*) } > ram
  .bss (NOLOAD) : ALIGN(8) { __bss_start = .; *(.bss .bss.* .sbss .sbss.* COMMON) . = ALIGN(8); __bss_end = .; } > ram
  .stack (NOLOAD) : ALIGN(16) { . += 16K; __stack_end = .; } > ram
}
