import { type Output, printable } from "@adapipe/cli";
import type { Emit } from "./builder.ts";

export function printer(output: Output, isQuiet: boolean): Emit {
  const { dim, green } = output.style;
  return (record) => {
    if (record.type === "progress" && isQuiet) return;
    if (output.format !== "text" || record.type === "message") output.emit(record);
    else if (record.type === "output") output.write(`${printable(record.text)}\n`);
    else if (record.type === "executable")
      output.write(isQuiet ? "" : `${green("built")}    ${printable(record.file)}\n`);
    else if (record.name !== undefined) output.write(`${dim(`${record.phase.padEnd(8)} ${printable(record.name)}`)}\n`);
  };
}
