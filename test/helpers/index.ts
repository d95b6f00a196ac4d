// What the end-to-end tests share. They run the commands in dist/, which `npm test` builds first.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Ajv } from "ajv";
import { onTestFinished, type TestContext } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));
export const MANIFEST = readJson("package.json");

/** The built script of a command in the root `bin` map. A path stands for itself. */
export function script(command: string): string {
  return command in MANIFEST.bin ? join(ROOT, MANIFEST.bin[command]) : command;
}

/** The tests' environment, less what would change a tool's output, and certificates that Node is slow to load. */
export function environment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const foreign = /^(NO_COLOR|FORCE_COLOR|(GPR|ADA)_PROJECT_PATH.*|GPR_TOOL|ADAPIPE_.*|GIT_.*|NODE_EXTRA_CA_CERTS)$/;
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreign.test(name))), ...extra };
}

export interface RunOptions {
  cwd?: string;
  /** Standard input. The default is an empty pipe. */
  input?: string | Uint8Array;
  env?: NodeJS.ProcessEnv;
}

/** Runs a built command. `records` parses its output and checks it against the published schema. */
export function run(command: string, args: readonly string[] = [], options: RunOptions = {}) {
  return result(process.execPath, [script(command), ...args], options);
}

/** Runs a line of bash with `pipefail`, in which the built commands can be named. */
export function shell(line: string, options: RunOptions = {}) {
  return result("bash", ["-o", "pipefail", "-c", line], withCommands(options));
}

/** Like `shell`, at a terminal: `stdout` is all that the user sees, with LF line ends. Needs util-linux's `script`. */
export function atTerminal(line: string, options: RunOptions = {}) {
  const settings = withCommands({ ...options, env: { TERM: "xterm", SHELL: "/bin/sh", ...options.env } });
  const { status, stdout } = result("script", ["--quiet", "--return", "--command", line, "/dev/null"], settings);
  return { status, stdout: stdout.replaceAll("\r\n", "\n") };
}

function withCommands(options: RunOptions): RunOptions {
  return { ...options, env: { ...options.env, PATH: commandsPath(options.env?.PATH) } };
}

/** A PATH on which the built commands come before these folders. */
export function commandsPath(rest = process.env.PATH): string {
  const bin = folder();
  for (const command of Object.keys(MANIFEST.bin)) {
    writeFileSync(join(bin, command), `#!/bin/sh\nexec '${process.execPath}' '${script(command)}' "$@"\n`, {
      mode: 0o755,
    });
  }
  return bin + delimiter + rest;
}

function result(program: string, args: readonly string[], { cwd = ROOT, input = "", env }: RunOptions) {
  const settings = {
    cwd,
    input,
    env: environment(env),
    encoding: "utf8",
    maxBuffer: 2 ** 29 - 24,
    timeout: 120_000,
  } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, settings);
  // A command may well finish without reading its input.
  if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  return {
    status,
    stdout,
    stderr,
    get records() {
      return parseRecords(stdout);
    },
    /** The records of one type. */
    of(type: string) {
      return parseRecords(stdout).filter((record) => record.type === type);
    },
  };
}

let validate;

/** Parses NDJSON, and throws at a record that the published schema does not allow. */
export function parseRecords(ndjson: string) {
  validate ??= new Ajv({ allowUnionTypes: true }).compile(readJson("packages/records/schema.json"));
  return ndjson
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const record = JSON.parse(line);
      if (!validate(record))
        throw new Error(`${line.slice(0, 300)} breaks the schema: ${JSON.stringify(validate.errors)}`);
      return record;
    });
}

/** A temporary folder that holds these files, and is removed when the current test ends. */
export function folder(files: Record<string, string | Uint8Array> = {}): string {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "adapipe-")));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

/** Skips a test where a program that it needs is not installed. In CI that is a failure instead. */
export function need({ skip }: Pick<TestContext, "skip">, ...programs: string[]): void {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const missing = programs.find((program) => !folders.some((path) => existsSync(join(path, program))));
  if (missing === undefined) return;
  if (process.env.CI === "true") throw new Error(`${missing} is not installed, and CI must run every test`);
  skip(`needs ${missing}, which is not installed`);
}
