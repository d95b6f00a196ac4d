// Installs the workspace's dependencies unless they are current. It needs only Node and npm, and fetches pnpm itself.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { manifestOf, ROOT } from "./build/workspace.mjs";

const modules = join(ROOT, "node_modules");
const stamp = join(modules, ".installed-lock.yaml");
const lock = readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8");

function isCurrent() {
  return [stamp, join(modules, ".pnpm/lock.yaml")].some(
    (file) => existsSync(file) && readFileSync(file, "utf8") === lock,
  );
}

function install() {
  console.error("Installing dependencies...");
  // An install from a git URL has npm fill this folder first, in a layout that pnpm cannot take over.
  if (!existsSync(join(modules, ".modules.yaml"))) rmSync(modules, { recursive: true, force: true });
  const pnpm = ["pnpm", "install", "--frozen-lockfile", "--prod=false", "--ignore-scripts"];
  const quiet = ["--config.confirm-modules-purge=false", "--config.update-notifier=false", "--loglevel=error"];
  const [program, ...args] = [
    ...npm(),
    "exec",
    "--yes",
    `--package=${manifestOf(".").packageManager}`,
    "--",
    ...pnpm,
    ...quiet,
  ];
  // Standard output belongs to the script that needs the set-up, such as `npm pack --json`.
  const { status, error } = spawnSync(program, args, { cwd: ROOT, env: ownEnvironment(), stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error(`setup: pnpm could not install the dependencies${error ? `: ${error.message}` : ""}`);
    process.exit(1);
  }
  writeFileSync(stamp, lock);
}

/** On Windows npm is a batch file, which cannot be started without a shell. */
function npm() {
  const script = join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  return process.platform === "win32" ? [process.execPath, script] : ["npm"];
}

/** npm hands its options down to scripts. Those of `npm install --global` or `npm pack --dry-run` are not for us. */
function ownEnvironment() {
  const foreign =
    /^npm_config_(global|location|(local_|global_)?prefix|dry_run|json|omit|production|force|call|package)$/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreign.test(name)));
}

// `pnpm install` runs the "prepare" script when it has just done all this.
const isInPnpmInstall =
  process.env.npm_lifecycle_event === "prepare" && /^pnpm/.test(process.env.npm_config_user_agent);
if (!isInPnpmInstall && !isCurrent()) install();
