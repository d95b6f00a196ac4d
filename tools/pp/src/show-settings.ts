import { type Input, type Output, printable } from "@adapipe/cli";
import {
  type Assignment,
  DEFINITIONS,
  type FileSettings,
  OPTION_NAMES,
  spelledName,
  spelledValue,
} from "@adapipe/format-settings";
import { recordPath, type SettingRecord } from "@adapipe/records";

export function showSettings(output: Output, { file }: Input, settings: FileSettings): void {
  const records = settingRecords(file, settings);
  if (output.format === "ndjson") return records.forEach((record) => output.emit(record));
  output.write(`${output.style.bold(printable(file))}${settings.isIgnored ? " (on a list of files to skip)" : ""}\n`);
  for (const { name, value, origin, spelling, setAt } of records) {
    const source = setAt ? `${setAt.file}:${setAt.line}: ${spelling}` : origin === "option" ? "command line" : origin;
    const line = printable(`  ${name.padEnd(22)} ${String(value ?? "-").padEnd(10)} ${source}`);
    output.write(`${origin === "default" ? output.style.dim(line) : line}\n`);
  }
}

/** One for each option, and for each file that is named. */
function settingRecords(file: string, { options, assignments }: FileSettings): SettingRecord[] {
  const record = (name: string, value: SettingRecord["value"], assignment?: Assignment): SettingRecord => {
    const { kind = "default", name: spelling, place } = assignment?.origin ?? {};
    return {
      type: "setting",
      file,
      name: spelledName(name),
      value,
      origin: kind,
      ...(spelling !== undefined && { spelling }),
      ...(place && { setAt: { ...place, file: recordPath(place.file) } }),
    };
  };
  return [...OPTION_NAMES, "charset" as const, "ignore" as const].flatMap((name) => {
    const own = assignments.filter((assignment) => assignment.name === name);
    if (name === "charset") return record(name, own[0]?.text ?? null, own[0]);
    if (name !== "dictionary" && name !== "ignore") {
      return record(name, spelledValue(DEFINITIONS[name], options[name]), own[0]);
    }
    return own.length === 0 ? record(name, null) : own.map((each) => record(name, recordPath(each.text), each));
  });
}
