import { defineCatalog } from "@adapipe/records";

export const catalog = defineCatalog({
  "layout-unknown": {
    severity: "warning",
    category: "input",
    text: "A target, a switch or a pragma changes layouts in a way that is not modelled, so --rep-clauses leaves types out.",
    remedy: "Ask the compiler: gcc -c -gnatR3 prints every layout.",
  },
});
