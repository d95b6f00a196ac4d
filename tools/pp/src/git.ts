// What a repository's files were at a revision, for --changed.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CannotRun } from "@adapipe/cli";
import type { Scope } from "./task.ts";

/** A repository's working tree beside one revision. Its paths are absolute, without links. */
interface Comparison {
  /** The blob that each file had, under the name that it has now. */
  readonly blobs: ReadonlyMap<string, string>;
  /** The files that differ, those that git does not track or ignore included. */
  readonly changed: ReadonlySet<string>;
}

export class Changes {
  private readonly revision: string;
  private readonly comparisons = new Map<string, Promise<Comparison>>();

  constructor(revision: string) {
    this.revision = revision;
  }

  /** The changed files of the repository that the working folder is in. */
  async files(): Promise<string[]> {
    const { changed } = await this.comparison(topAbove(realPath(process.cwd())));
    return [...changed].sort();
  }

  /** The part of each file to format. An unsaved text may differ where the file on disk does not. */
  async scopes(paths: readonly string[], isUnsaved: boolean): Promise<Map<string, Scope>> {
    const scopes = new Map<string, Scope>();
    const wanted = new Map<string, { path: string; blob: string }[]>();
    for (const path of paths) {
      const real = realPath(path);
      const top = topAbove(dirname(real));
      const { blobs, changed } = await this.comparison(top);
      const blob = blobs.get(real);
      if (blob === undefined) continue;
      if (!isUnsaved && !changed.has(real)) scopes.set(path, { lines: [] });
      else if (wanted.get(top)?.push({ path, blob }) === undefined) wanted.set(top, [{ path, blob }]);
    }
    for (const [top, files] of wanted) {
      const contents = await readBlobs(
        top,
        files.map(({ blob }) => blob),
      );
      files.forEach(({ path }, index) => scopes.set(path, { since: contents[index] ?? new Uint8Array() }));
    }
    return scopes;
  }

  private comparison(top: string): Promise<Comparison> {
    const comparison = this.comparisons.get(top) ?? compare(top, this.revision);
    this.comparisons.set(top, comparison);
    return comparison;
  }
}

function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}

/** The top of the repository that a folder is in. */
export function findTop(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return folder === dirname(folder) ? undefined : findTop(dirname(folder));
}

function topAbove(start: string): string {
  const top = findTop(start);
  if (top === undefined) throw new CannotRun(`--changed needs a git repository, and ${start} is in none`);
  return top;
}

async function compare(top: string, revision: string): Promise<Comparison> {
  const tree = await treeOf(top, revision);
  const [listing, differences, untracked] = await Promise.all([
    fields(top, ["ls-tree", "-r", "-z", tree]),
    fields(top, ["diff", "--name-status", "-z", "--find-renames", "--no-color", "--diff-filter=d", tree, "--"]),
    fields(top, ["ls-files", "-z", "--others", "--exclude-standard"]),
  ]);
  const earlier = new Map(
    listing.map((entry) => {
      const [, blob = "", name = ""] = /^\d+ \w+ (\w+)\t(.*)$/s.exec(entry) ?? [];
      return [join(top, name), blob];
    }),
  );
  const blobs = new Map(earlier);
  const changed = new Set(untracked.map((name) => join(top, name)));
  for (let index = 0; index < differences.length;) {
    const isRename = /^[RC]/.test(differences[index++] ?? "");
    const oldBlob = isRename ? earlier.get(join(top, differences[index++] ?? "")) : undefined;
    const path = join(top, differences[index++] ?? "");
    changed.add(path);
    if (oldBlob !== undefined) blobs.set(path, oldBlob);
  }
  return { blobs, changed };
}

/** Before the first commit there is no HEAD, and everything is new. */
async function treeOf(top: string, revision: string): Promise<string> {
  const name = await git(top, ["cat-file", "--batch-check=%(objectname)"], `${revision}^{tree}\n`);
  const tree = name.toString().trim();
  if (/^[\da-f]+$/.test(tree)) return tree;
  if (revision === "HEAD") return (await git(top, ["hash-object", "-t", "tree", "--stdin"])).toString().trim();
  throw new CannotRun(`--changed: git knows no revision ${revision} in ${top}`);
}

async function readBlobs(top: string, blobs: readonly string[]): Promise<Uint8Array[]> {
  const all = await git(top, ["cat-file", "--batch=%(objectsize)"], `${blobs.join("\n")}\n`);
  let offset = 0;
  return blobs.map((blob) => {
    const start = all.indexOf("\n", offset) + 1;
    const size = Number(all.toString("latin1", offset, start));
    if (Number.isNaN(size)) throw new CannotRun(`--changed: git has no object ${blob} in ${top}`);
    offset = start + size + 1;
    // A copy, since a view would take all the blobs along to a worker.
    return new Uint8Array(all.subarray(start, start + size));
  });
}

async function fields(top: string, words: readonly string[]): Promise<string[]> {
  return (await git(top, words)).toString().split("\0").slice(0, -1);
}

async function git(cwd: string, words: readonly string[], input = ""): Promise<Buffer> {
  const { execa } = await import("execa");
  const { stdout, stderr, failed, code } = await execa("git", words, {
    cwd,
    input,
    encoding: "buffer",
    maxBuffer: Infinity,
    stripFinalNewline: false,
    reject: false,
  });
  if (code === "ENOENT") throw new CannotRun("--changed needs git, which is not installed");
  if (failed) throw new CannotRun(`--changed: git ${words[0]} failed: ${Buffer.from(stderr).toString().trim()}`);
  return Buffer.from(stdout.buffer, stdout.byteOffset, stdout.byteLength);
}
