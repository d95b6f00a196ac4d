import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { writeWhole } from "./workspace.mjs";

/** Writes a command as launcher.cjs expects it: the launcher at `path`, and its code and bytecode in programs/. */
export function writeProgram(path, code) {
  const hash = `// ${createHash("sha256").update(code).digest("hex")}`;
  const source = `${hash}\n(function (require, __filename, __dirname) {\n${code}})\n`;
  const stamp = `${hash} ${process.version} ${process.platform} ${process.arch}\n`;
  const program = join(dirname(path), "programs", basename(path));
  writeWhole(program, source);
  writeWhole(`${program}.bytecode`, Buffer.concat([Buffer.from(stamp), compileWhole(source, basename(path))]));
  writeWhole(path, readFileSync(new URL("launcher.cjs", import.meta.url)), 0o755);
}

/** V8 would put off each function until its first call. It only accepts bytecode saved under its usual flags. */
function compileWhole(source, filename) {
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
