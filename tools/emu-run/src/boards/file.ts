// Board files, which users write and keep. Every release reads all earlier versions of the format.
import { delimiter, dirname, resolve } from "node:path";
import { CannotRun, didYouMean, errorText } from "@adapipe/cli";
import { parseQuantity } from "../quantities.ts";
import { readTextFile } from "../text-file.ts";
import type { Board, Region } from "./board.ts";
import { BARE, BUILT_IN } from "./built-in.ts";

const VERSION = 1;

type Table = Readonly<Record<string, unknown>>;

const isString = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;
const isTable = (value: unknown): value is Table =>
  typeof value === "object" && value !== null && !Array.isArray(value);

type Check = readonly [what: string, holds: (value: unknown) => boolean];
const STRING: Check = ["a string", isString];
const STRINGS: Check = ["a list of strings", (value) => Array.isArray(value) && value.every(isString)];

const KEYS: Readonly<Record<string, Check>> = {
  extends: STRING,
  description: STRING,
  emulator: STRING,
  arguments: STRINGS,
  architectures: STRINGS,
  targets: STRINGS,
  runtimes: STRINGS,
  memory: ["a table of regions", isTable],
  uarts: ["a number from 1 to 8", (value) => isCount(value) && value >= 1 && value <= 8],
  input: ['the number of a UART, from 0, or "semihosting"', (value) => isCount(value) || value === "semihosting"],
  semihosting: ["true or false", (value) => typeof value === "boolean"],
  trapHandlers: STRINGS,
};

/** Those of the environment, and then those of the command line. */
export function boardFiles(given: readonly string[]): string[] {
  return [...(process.env.ADAPIPE_BOARDS ?? "").split(delimiter).filter(Boolean), ...given];
}

/** The boards of these files, the last one's first, and then the built-in ones that they do not replace. */
export async function loadBoards(files: readonly string[]): Promise<readonly Board[]> {
  let boards = BUILT_IN;
  for (const file of files) {
    const [text, { parse }] = [readTextFile(file), await import("smol-toml")];
    try {
      const own: Board[] = [];
      for (const [name, table] of Object.entries(boardTables(parse(text)))) {
        own.push(boardOf(name.toLowerCase(), table, [...own, ...boards], dirname(file)));
      }
      boards = [...own, ...boards.filter((board) => !own.some(({ name }) => name === board.name))];
    } catch (error) {
      const line = isTable(error) && isCount(error.line) ? `:${error.line}` : "";
      throw new CannotRun(`${file}${line}: ${errorText(error).split("\n")[0]}`);
    }
  }
  return boards;
}

function boardTables({ version, board, ...others }: Table): Table {
  if (!isCount(version) || version < 1) throw new Error(`a board file starts with "version = ${VERSION}"`);
  if (version > VERSION) {
    throw new Error(
      `the file has version ${version}, for a newer ada-emu-run; this one reads up to version ${VERSION}`,
    );
  }
  const [stray] = Object.keys(others);
  if (stray !== undefined) throw new Error(`unknown key "${stray}"${didYouMean(stray, ["board"])}`);
  if (!isTable(board)) throw new Error("the file has no [board.NAME] table");
  return board;
}

function boardOf(name: string, table: unknown, known: readonly Board[], folder: string): Board {
  const fail = (text: string): never => {
    throw new Error(`board ${name}: ${text}`);
  };
  if (!isTable(table)) return fail("it must be a table");
  for (const [key, value] of Object.entries(table)) {
    const check = Object.hasOwn(KEYS, key) ? KEYS[key] : undefined;
    if (!check) fail(`unknown key "${key}"${didYouMean(key, Object.keys(KEYS))}`);
    else if (!check[1](value)) fail(`${key} must be ${check[0]}`);
  }
  const { extends: parent, memory, ...rest } = table;
  const fields = rest as Partial<Board>;
  const base = isString(parent) ? known.find((board) => board.name === parent.toLowerCase()) : BARE;
  if (!base) return fail(`there is no board "${String(parent)}" to extend`);
  const board: Board = {
    ...base,
    runtimes: [],
    ...fields,
    name,
    emulator: fields.emulator?.includes("/") ? resolve(folder, fields.emulator) : (fields.emulator ?? base.emulator),
    arguments: [...base.arguments, ...(fields.arguments ?? [])],
    memory: isTable(memory)
      ? Object.entries(memory).map(
          ([key, value]) => regionOf(key, value) ?? fail(`region ${key} needs an origin and a length`),
        )
      : base.memory,
  };
  if (board.kind === "system" && board.emulator === undefined) fail("it needs an emulator, or a board that it extends");
  if (board.input === "semihosting" ? !board.semihosting : board.input >= board.uarts) {
    fail(`it has no ${board.input === "semihosting" ? board.input : `UART ${board.input}`} to take the input`);
  }
  return board;
}

function regionOf(name: string, table: unknown): Region | undefined {
  if (!isTable(table)) return undefined;
  const [origin, length] = [table.origin, table.length].map((value) =>
    isString(value) || isCount(value) ? parseQuantity(String(value)) : undefined,
  );
  return origin === undefined || length === undefined ? undefined : { name, origin, length: Number(length) };
}
