/* Start-up code for QEMU's virt machine, in machine mode. */
        .section .start, "ax"
        .global _start
_start: la sp, __stack_end
        la t0, unexpected
        csrw mtvec, t0
        li t0, 1 << 13          /* The FPU */
        csrs mstatus, t0
        la t0, __bss_start
        la t1, __bss_end
1:      bgeu t0, t1, 2f
        sw zero, (t0)
        addi t0, t0, 4
        j 1b
2:      call main
        li a0, 0
        call exit

        .balign 4
unexpected:
        la sp, __stack_end
        csrr a0, mepc
        call report_trap
