import { SCENARIO } from "./input.ts";
import { defineWorkflow } from "./workflow.ts";

const BUILD = ["mode", "modes", "switch", "jobs"];
const EMULATE = ["board", "boards", "timeout", "passOn", "failOn", "allowTraps", "arg", "emulatorArg", "gdb"];

export const run = defineWorkflow({
  name: "run",
  operands: "[MAIN]... [-cargs SWITCH...]",
  options: {},
  borrows: { "ada-build": BUILD, "ada-emu-run": EMULATE },
  describes: {
    project: "Build this project",
    switch: "A word for the builder, such as -f",
    compilerSwitch: "A switch for the compiler. After -cargs it needs no prefix",
  },
  without: ["wholeTree", "main", "searchPath", "exclude"],
  examples: [
    ["adapipe run", "Build the folder's project, and run its programs"],
    ["adapipe run -P app.gpr --mode checks --arg input.txt", "Build with all checks, and give an argument"],
    ["adapipe run -P firmware.gpr --board leon3 --timeout 10", "Run on an emulated board"],
  ],
  steps({ options: { compilerSwitch }, operands, words }) {
    const compiler = compilerSwitch.length > 0 ? ["-cargs", ...compilerSwitch] : [];
    const build = [...operands, ...words(...SCENARIO, ...BUILD, "quiet"), ...compiler];
    const emulate = [...words(...EMULATE, "format", "quiet"), "--input", "/dev/fd/3"];
    const stages = [
      { program: "ada-build", words: build },
      { program: "ada-emu-run", words: emulate, hasProgramStatus: true, getsInput: true },
    ];
    return [{ stages }];
  },
});
