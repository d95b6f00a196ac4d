// Where the executable decides, it gets the first board here that has its architecture and the memory that it needs.
import type { Board, Region } from "./board.ts";

const [K, M] = [1024, 1024 * 1024];

function region(name: string, origin: number, length: number): Region {
  return { name, origin: BigInt(origin), length };
}

export const BARE: Board = {
  name: "",
  description: "",
  kind: "system",
  emulator: undefined,
  arguments: [],
  architectures: [],
  targets: [],
  runtimes: [],
  memory: [],
  uarts: 1,
  input: 0,
  semihosting: false,
  trapHandlers: [],
};

const ARM = {
  ...BARE,
  emulator: "qemu-system-arm",
  targets: ["arm-eabi", "arm-elf", "arm-none-eabi"],
  semihosting: true,
};
const CORTEX_M3 = { ...ARM, architectures: ["armv6-m", "armv7-m"] };
const CORTEX_M4 = { ...ARM, architectures: ["armv6-m", "armv7-m", "armv7e-m"] };
const MPS2_MEMORY = [
  region("flash", 0, 4 * M),
  region("ram", 0x2000_0000, 4 * M),
  region("psram", 0x2100_0000, 16 * M),
];

function riscv(bits: 32 | 64): Board {
  return {
    ...BARE,
    name: `riscv${bits}`,
    description: `QEMU's virt machine, with a ${bits}-bit RISC-V core`,
    emulator: `qemu-system-riscv${bits}`,
    arguments: ["-M", "virt", "-bios", "none"],
    architectures: [`riscv${bits}`],
    // Either compiler makes code of both widths.
    targets: ["riscv32-elf", "riscv64-elf", "riscv32-unknown-elf", "riscv64-unknown-elf"],
    memory: [region("ram", 0x8000_0000, 128 * M)],
    semihosting: true,
  };
}

export const BUILT_IN: readonly Board[] = [
  {
    ...BARE,
    name: "leon3",
    description: "A LEON3 with GRLIB's UART and timers",
    emulator: "qemu-system-sparc",
    arguments: ["-M", "leon3_generic"],
    architectures: ["sparc"],
    targets: ["leon3-elf", "leon-elf", "sparc-elf", "sparc-gaisler-elf"],
    runtimes: ["leon3"],
    memory: [region("prom", 0, 8 * M), region("ram", 0x4000_0000, 128 * M)],
  },
  {
    ...CORTEX_M3,
    name: "lm3s",
    description: "Stellaris LM3S6965, a Cortex-M3",
    arguments: ["-M", "lm3s6965evb"],
    runtimes: ["lm3s"],
    memory: [region("flash", 0, 256 * K), region("ram", 0x2000_0000, 64 * K)],
  },
  {
    ...CORTEX_M3,
    name: "mps2-an385",
    description: "MPS2 with a Cortex-M3",
    arguments: ["-M", "mps2-an385"],
    memory: MPS2_MEMORY,
  },
  {
    ...CORTEX_M4,
    name: "mps2-an386",
    description: "MPS2 with a Cortex-M4F",
    arguments: ["-M", "mps2-an386"],
    runtimes: ["mps2"],
    memory: MPS2_MEMORY,
  },
  {
    ...CORTEX_M4,
    name: "mps2-an500",
    description: "MPS2 with a Cortex-M7",
    arguments: ["-M", "mps2-an500"],
    runtimes: ["cortex-m7f", "cortex-m7df"],
    memory: [...MPS2_MEMORY.slice(0, 2), region("psram", 0x6000_0000, 16 * M)],
  },
  {
    ...CORTEX_M3,
    name: "netduino2",
    description: "Netduino 2: an STM32F205, a Cortex-M3",
    arguments: ["-M", "netduino2"],
    runtimes: ["stm32f2"],
    memory: [region("flash", 0x0800_0000, M), region("ram", 0x2000_0000, 128 * K)],
    uarts: 3,
  },
  {
    ...CORTEX_M4,
    name: "netduinoplus2",
    description: "Netduino Plus 2: an STM32F405, a Cortex-M4F",
    arguments: ["-M", "netduinoplus2"],
    runtimes: ["stm32f4", "feather_stm32f405"],
    memory: [region("flash", 0x0800_0000, M), region("ram", 0x2000_0000, 128 * K), region("ccm", 0x1000_0000, 64 * K)],
    uarts: 3,
  },
  {
    ...ARM,
    name: "zynq",
    description: "Zynq-7000, a Cortex-A9",
    arguments: ["-M", "xilinx-zynq-a9", "-m", "1G"],
    architectures: ["arm"],
    runtimes: ["zynq", "zynq7000"],
    memory: [region("ram", 0, 1024 * M), region("ocm", 0xfffc_0000, 256 * K)],
    uarts: 2,
    input: 1,
  },
  riscv(32),
  riscv(64),
  { ...BARE, name: "linux", description: "A Linux program for another processor, under qemu-user", kind: "user" },
  { ...BARE, name: "native", description: "A program for this machine", kind: "native" },
];
