// What there is to build, and where it goes.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

export function allTools() {
  return readdirSync(join(ROOT, "tools")).filter((tool) => existsSync(join(ROOT, "tools", tool, "package.json")));
}

/** A tool's programs by name: src/main.ts is its command, and src/OLD/main.ts stands in for the older tool OLD. */
export function programsOf(tool) {
  const source = join(ROOT, "tools", tool, "src");
  const older = readdirSync(source).filter((name) => existsSync(join(source, name, "main.ts")));
  return Object.fromEntries([
    [tool === "adapipe" ? tool : `ada-${tool}`, join(source, "main.ts")],
    ...older.map((name) => [name, join(source, name, "main.ts")]),
  ]);
}

/** The folders of the libraries that a package exports, such as "packages/syntax". Its `exports` map says which. */
export function librariesOf(folder) {
  return Object.values(manifestOf(folder).exports ?? {}).flatMap(
    ({ types }) => /^\.\/dist\/types\/(.+)\/src\/index\.d\.ts$/.exec(types)?.[1] ?? [],
  );
}

/** A command that is started during a build sees the old file or the new one. */
export function writeWhole(path, content, mode = 0o644) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content, { mode });
  renameSync(`${path}.${process.pid}`, path);
}
