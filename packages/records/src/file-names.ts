import { decodeBytes } from "./lines.ts";

const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The name on a line of a file list. Git and `jq` put some names in double quotes, with backslash escapes. */
export function unquoteFileName(text: string): string {
  if (!/^"(?:[^"\\]|\\.)*"$/.test(text)) return text;
  return text.slice(1, -1).replace(/(?:\\[0-3][0-7]{2})+|\\u[\da-f]{4}|\\./gi, (escape) => {
    if (/^\\[0-3][0-7]{2}/.test(escape)) {
      const bytes = escape.split("\\").slice(1);
      return decodeBytes(String.fromCharCode(...bytes.map((octal) => parseInt(octal, 8))));
    }
    if (escape.length === 6) return String.fromCharCode(parseInt(escape.slice(2), 16));
    return ESCAPES[escape.charAt(1)] ?? escape.charAt(1);
  });
}
