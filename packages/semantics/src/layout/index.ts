// The sizes and places that GNAT chooses for types. It has an entry of its own, which most tools never load.
export { alteringPragmaIn, alteringSwitchIn } from "./configuration.ts";
export type { Layout, Placement } from "./layout.ts";
export { Layouts } from "./layouts.ts";
export { type Machine, machineOf } from "./machine.ts";
