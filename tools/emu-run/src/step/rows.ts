// The inputs of the steps: a JSON object a line, or CSV under a line of names.
import { errorText } from "@adapipe/cli";
import { type ByteStream, type RawRecord, readLines, type Signal } from "@adapipe/records";
import { RunError } from "../errors.ts";
import type { Row } from "./settings.ts";

type Fields = Record<string, Signal>;
type Cells = Omit<Row, "place">;

const EXPECT = /^expect(?:ed)?[ :]\s*/i;

export async function* readRows(
  file: string,
  stream: ByteStream,
  passOn: (message: RawRecord) => void,
): AsyncGenerator<Row> {
  let read: ((text: string) => Cells | undefined) | undefined;
  let place = { file, line: 0, column: 1 };
  try {
    for await (const text of readLines(stream)) {
      place = { ...place, line: place.line + 1 };
      if (text === undefined) throw new Error("the line is longer than the limit of 16 MiB");
      if (/^[\s,;]*$|^\s*#/.test(text)) continue;
      read ??= /^\s*[{[]/.test(text) ? (line) => jsonRow(line, passOn) : await csvReader();
      const cells = read(text);
      if (cells) yield { ...cells, place };
    }
  } catch (error) {
    throw new RunError("bad-step", errorText(error), { ...place, line: place.line || 1 });
  }
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function jsonRow(text: string, passOn: (message: RawRecord) => void): Cells | undefined {
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch {
    // Reported below.
  }
  if (!isFields(record)) throw new Error(`a step is a JSON object on one line, not ${text.slice(0, 40)}`);
  if (record.type === "message") passOn(record as RawRecord);
  if (record.type !== undefined && record.type !== "step") return undefined;
  // The `step` record of one run is a step of another, which should give the same values.
  const { expect, expected, ...flat } = record;
  const [inputs = {}, wanted = {}] = record.type
    ? [record.inputs, expect ?? expected ?? record.values]
    : [flat, expect ?? expected];
  if (!isFields(inputs) || !isFields(wanted)) throw new Error("inputs and expected values are objects, by variable");
  const stray =
    record.type &&
    Object.keys(flat).find((key) => !["type", "file", "step", "inputs", "values", "matches"].includes(key));
  if (stray && record.inputs === undefined) throw new Error(`in a step record, ${String(stray)} belongs in "inputs"`);
  return { inputs, expected: wanted };
}

async function csvReader(): Promise<(text: string) => Cells | undefined> {
  const { dsvFormat } = await import("d3-dsv");
  let [names, delimiter, format] = [undefined as string[] | undefined, "", dsvFormat(",")];
  return (text) => {
    if (!names) {
      const declared = /^"?sep=(.)"?$/i.exec(text)?.[1];
      delimiter ||= declared ?? ["\t", ";"].find((mark) => text.includes(mark)) ?? ",";
      format = dsvFormat(delimiter);
      if (declared === undefined) names = header(format.parseRows(text)[0] ?? []);
      return undefined;
    }
    const cells = (format.parseRows(text)[0] ?? []).map((cell) => cell.trim());
    if (
      cells.length < names.findLastIndex(Boolean) + 1 ||
      cells.some((cell, index) => cell !== "" && !names?.[index])
    ) {
      throw new Error(`the row has ${cells.length} cells, and the first line names ${names.filter(Boolean).length}`);
    }
    const [inputs, expected]: [Fields, Fields] = [{}, {}];
    for (const [index, name] of names.entries()) {
      const cell = cells[index] ?? "";
      // Spreadsheets use semicolons where the comma is the decimal mark.
      const value = delimiter === ";" && /^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i.test(cell) ? cell.replace(",", ".") : cell;
      if (cell !== "") (EXPECT.test(name) ? expected : inputs)[name.replace(EXPECT, "")] = value;
    }
    return { inputs, expected };
  };
}

function header(cells: readonly string[]): string[] {
  const names = cells.map((cell) => cell.trim());
  const twice = names.find((name, index) => name !== "" && names.indexOf(name) !== index);
  if (twice !== undefined) throw new Error(`two columns are named ${twice}`);
  return names;
}
