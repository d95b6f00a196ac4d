// Generated text goes through the formatter, so that ada-pp has nothing to change in it.
import { format, type FormatOptions } from "@adapipe/formatter";
import { isReservedWord, Source, type Storage, type SyntaxTree } from "@adapipe/syntax";
import type { Version } from "@adapipe/patch";

const PLAIN: Storage = { encoding: "utf-8", bom: false, trailer: "" };

/** Where the settings keep things as they are, new text is written as this source is. */
export function styleLike({ tokens, source }: SyntaxTree, options: FormatOptions): FormatOptions {
  const word = isReservedWord(tokens.kind(0)) ? tokens.text(0) : "lower";
  const shouts = options.keywordCase === "keep" && word === word.toUpperCase();
  return { ...options, lineEnd: options.lineEnd ?? source.lineEnd, ...(shouts && { keywordCase: "upper" }) };
}

/** A whole file. `file` tells Ada from the project language. */
export function layOut(file: string, text: string, options: FormatOptions, storage = PLAIN): Version {
  const source = new Source(file, text, { ...storage, trailer: "" });
  // Generated text has no line breaks that are worth keeping inside a declaration, and is code throughout.
  const result = format(source, { options: { ...options, keepLineBreaks: false, commentsOnly: false } });
  if (result.ok) return result;
  const [problem] = result.problems;
  const line = text.split("\n")[(problem?.line ?? 1) - 1] ?? "";
  throw new Error(`the generated text cannot be laid out: ${problem?.text}, in "${line.slice(0, 200)}"`);
}

/** Declarations that are to stand in an existing file at an indentation. Each line of the result is terminated. */
export function layOutFragment(text: string, indentation: string, options: FormatOptions): string {
  const keyword = /^entry /m.test(text) && !/^protected /m.test(text) ? "protected" : "package";
  const columns = indentation.replaceAll("\t", " ".repeat(options.indent)).length;
  const width = Math.max(20, options.width - columns + options.indent);
  const wrapped = `separate (A)\n${keyword} body B is\n${text}\nend B;\n`;
  const lines = layOut("b.adb", wrapped, { ...options, width, lineEnd: "\n", encoding: undefined }).text.split("\n");
  const inner = lines.slice(lines.findIndex((line) => /^\w+ body B is$/i.test(line)) + 1, -2);
  const level = options.useTabs ? /^\t/ : new RegExp(`^ {0,${options.indent}}`);
  const body = inner.map((line) => line && indentation + line.replace(level, "")).join("\n");
  return `${body.replace(/^\n+|\n+$/g, "")}\n`.replaceAll("\n", options.lineEnd ?? "\n");
}
