import { resolve, sep } from "node:path";
import type { FilePath } from "./types.ts";

/** A path as records spell it: relative to the working folder when below it, else absolute, with `/`. */
export function recordPath(path: string, cwd: string = process.cwd()): FilePath {
  const absolute = resolve(cwd, path);
  if (absolute === cwd) return ".";
  const prefix = cwd.endsWith(sep) ? cwd : cwd + sep;
  const shortest = absolute.startsWith(prefix) ? absolute.slice(prefix.length) : absolute;
  return sep === "/" ? shortest : shortest.replaceAll(sep, "/");
}
