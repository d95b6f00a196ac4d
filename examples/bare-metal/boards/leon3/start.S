/* Start-up code for a LEON3 with eight register windows. */
#define ENTRY(handler) ba handler; nop; nop; nop

        .section .start, "ax"
        .global _start, _exit
_start: ENTRY(reset)
        .rept 4
        ENTRY(unexpected)
        .endr
        ENTRY(overflow)
        ENTRY(underflow)
        .rept 249
        ENTRY(unexpected)
        .endr

reset:  set _start, %g1
        wr %g1, %tbr
        wr %g0, 2, %wim
        set 0x1fa0, %g1         /* FPU on, interrupts masked, supervisor, traps on, window 0 */
        wr %g1, %psr
        nop; nop; nop
        set __stack_end - 96, %sp
        clr %fp
        set 0x80000108, %g1     /* The UART's receiver and transmitter */
        mov 3, %g2
        st %g2, [%g1]
        set __bss_start, %g1
        set __bss_end, %g2
1:      cmp %g1, %g2
        bgeu 2f
         nop
        st %g0, [%g1]
        ba 1b
         add %g1, 4, %g1
2:      call main
         nop
        call exit
         clr %o0

/* A software trap with traps off halts the processor. */
_exit:  rd %psr, %g1
        andn %g1, 0x20, %g1
        wr %g1, %psr
        nop; nop; nop
        ta 0

unexpected:
        mov %l1, %g2
        wr %g0, 2, %wim
        set 0x1fa0, %g1
        wr %g1, %psr
        nop; nop; nop
        set __stack_end - 96, %sp
        call report_trap
         mov %g2, %o0

/* Saves the oldest window on its stack, and marks it as the invalid one. */
overflow:
        mov %g1, %l7
        rd %wim, %l3
        srl %l3, 1, %g1
        sll %l3, 7, %l3
        or %g1, %l3, %g1
        save
        wr %g1, %wim
        std %l0, [%sp]; std %l2, [%sp + 8]; std %l4, [%sp + 16]; std %l6, [%sp + 24]
        std %i0, [%sp + 32]; std %i2, [%sp + 40]; std %i4, [%sp + 48]; std %i6, [%sp + 56]
        restore
        mov %l7, %g1
        jmp %l1
         rett %l2

underflow:
        rd %wim, %l3
        sll %l3, 1, %l4
        srl %l3, 7, %l3
        wr %l3, %l4, %wim
        nop; nop; nop
        restore
        restore
        ldd [%sp], %l0; ldd [%sp + 8], %l2; ldd [%sp + 16], %l4; ldd [%sp + 24], %l6
        ldd [%sp + 32], %i0; ldd [%sp + 40], %i2; ldd [%sp + 48], %i4; ldd [%sp + 56], %i6
        save
        save
        jmp %l1
         rett %l2
