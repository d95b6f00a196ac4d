/* Start-up code for the Cortex-M4 of an MPS2 board. */
        .syntax unified
        .section .start, "ax"
        .word __stack_end, _start
        .rept 14
        .word unexpected
        .endr

        .global _start, semihost, __aeabi_unwind_cpp_pr0, __aeabi_unwind_cpp_pr1
        .thumb_func
_start: ldr r0, =0xe000ed88     /* The FPU */
        mov r1, #0xf00000
        str r1, [r0]
        isb
        ldr r0, =__data_start
        ldr r1, =__data_end
        ldr r2, =__data_load
1:      cmp r0, r1
        ittt lo
        ldrlo r3, [r2], #4
        strlo r3, [r0], #4
        blo 1b
        ldr r0, =__bss_start
        ldr r1, =__bss_end
        movs r3, #0
2:      cmp r0, r1
        itt lo
        strlo r3, [r0], #4
        blo 2b
        bl main
        movs r0, #0
        bl exit

        .thumb_func
unexpected:
        ldr r0, [sp, #24]       /* The processor has pushed the address of the instruction. */
        bl report_trap

        .thumb_func
semihost:
        bkpt 0xab
        bx lr

/* The compiler names these in its unwinding tables. Nothing is ever unwound. */
        .thumb_set __aeabi_unwind_cpp_pr0, unexpected
        .thumb_set __aeabi_unwind_cpp_pr1, unexpected
