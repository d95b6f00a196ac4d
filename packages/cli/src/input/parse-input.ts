import { type CatalogEntry, defineCatalog, type Message } from "@adapipe/records";
import * as syntax from "@adapipe/syntax";
import { errorCode, errorText } from "../errors.ts";
import { shellMessages, startOf } from "../messages.ts";
import type { Input } from "./input.ts";

export const syntaxMessages = defineCatalog<string>(
  Object.fromEntries(
    Object.entries(syntax.syntaxMessages).map(([id, entry]): [string, CatalogEntry] => {
      return [id, { category: id.endsWith("-limit") ? "limit" : "syntax", ...entry }];
    }),
  ),
);

export interface ParsedInput {
  /** Undefined where the file cannot be read. A file with syntax errors still has a tree. */
  readonly tree: syntax.SyntaxTree | undefined;
  readonly messages: Message[];
}

/** Reads and parses a file under its compiler switches. What is wrong with the file comes back as messages. */
export function parseInput(input: Input, overrides?: syntax.ParseOptions): ParsedInput {
  const { file, path, switches, preprocessorFolders } = input;
  let source: syntax.Source;
  try {
    source = syntax.Source.read(file);
  } catch (error) {
    return { tree: undefined, messages: [readFailure(file, error)] };
  }
  const { options, problems } = syntax.optionsFromSwitches(path, switches, preprocessorFolders);
  const tree = syntax.parse(source, { ...options, ...overrides });
  // The pool then does the file again on a larger stack.
  tree.throwIfStackExhausted();
  const messages = [
    ...problems.map((text) => syntaxMessages.create("preprocessor-error", text, startOf(file))),
    ...tree.diagnostics.map(({ id, severity, text, offset }) => {
      return syntaxMessages.create(id, text, { severity, file, ...source.position(offset) });
    }),
  ];
  return { tree, messages };
}

/** The message for what reading or decoding a file threw. Any other error is thrown again. */
export function readFailure(file: string, error: unknown): Message {
  if (error instanceof syntax.SourceError) return syntaxMessages.create(error.id, error.message, startOf(file));
  if (errorCode(error) === undefined) throw error;
  return shellMessages.create("unreadable-file", `cannot read the file: ${errorText(error)}`, startOf(file));
}
