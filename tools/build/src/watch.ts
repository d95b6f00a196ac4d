// Builds again whenever a source or a project file has changed.
import { existsSync, type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isAdaFileName } from "@adapipe/project";
import { looseFolders, type Plan } from "./plan.ts";

/** GNAT takes two times for the same if they are no further apart. */
const STAMP_MS = 2000;
/** An editor saves in several steps, and a checkout changes many files. */
const SETTLE_MS = 100;
/** Some file systems report no changes. */
const POLL_MS = 2000;
const ALSO_READ = /\.(?:gpr|adc|ld|toml)$/i;

type Snapshot = ReadonlyMap<string, { readonly time: number; readonly size: number }>;

/** `round` gets whether time stamps cannot be relied on. It never returns. */
export async function watchAndBuild(
  planOf: () => Promise<Plan>,
  round: (plan: Plan, isForced: boolean) => Promise<void>,
  report: (error: unknown) => undefined,
): Promise<never> {
  let plan = await planOf();
  let built = snapshot(plan);
  await round(plan, false);
  for (let seen = built; ;) {
    // The builder would not link again what it has linked in this very second.
    const earliest = setTimeout(STAMP_MS);
    do {
      await change(foldersOf(plan));
      // A new file is only a source once the project has been read again.
      plan = await planOf().catch(() => plan);
    } while (isSame(seen, snapshot(plan)));
    await earliest;
    const next = await planOf().catch(report);
    plan = next ?? plan;
    seen = snapshot(plan);
    if (!next) continue;
    await round(plan, isTooClose(built, seen));
    built = seen;
  }
}

function foldersOf(plan: Plan): string[] {
  const own = plan.tree?.projects.filter(({ externallyBuilt }) => !externallyBuilt);
  const folders = own?.flatMap((project) => [dirname(project.file), ...project.sourceDirs()]) ?? looseFolders(plan);
  return [...new Set(folders)].filter(existsSync);
}

function snapshot(plan: Plan): Snapshot {
  const nearby = foldersOf(plan).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => ALSO_READ.test(name) || (!plan.tree && isAdaFileName(name)))
      .map((name) => join(folder, name)),
  );
  const files = [...(plan.tree?.sources("tree").sources.map(({ file }) => file) ?? []), ...nearby];
  return new Map(
    files
      .filter((file) => !/[\\/](?:b__|b~|\.#)[^\\/]*$/.test(file))
      .flatMap((file) => {
        const stats = statSync(file, { throwIfNoEntry: false });
        return stats ? [[file, { time: stats.mtimeMs, size: stats.size }] as const] : [];
      }),
  );
}

function isSame(a: Snapshot, b: Snapshot): boolean {
  return (
    a.size === b.size &&
    [...a].every(([file, { time, size }]) => b.get(file)?.time === time && b.get(file)?.size === size)
  );
}

/** Also true where a project file has changed, since the builder does not look at what its switches were. */
function isTooClose(before: Snapshot, after: Snapshot): boolean {
  return [...after].some(([file, { time, size }]) => {
    const old = before.get(file);
    if (!old || (old.time === time && old.size === size)) return false;
    return ALSO_READ.test(file) || Math.abs(time - old.time) <= STAMP_MS + 1000;
  });
}

async function change(folders: readonly string[]): Promise<void> {
  const watchers: FSWatcher[] = [];
  await new Promise<void>((resolve) => {
    void setTimeout(POLL_MS).then(resolve);
    try {
      for (const folder of folders) watchers.push(watch(folder, () => resolve()).on("error", () => undefined));
    } catch {
      // The system has no more watchers to give, and polling is left.
    }
  });
  for (const watcher of watchers) watcher.close();
  await setTimeout(SETTLE_MS);
}
