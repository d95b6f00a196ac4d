import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { errorCode } from "../errors.ts";
import { makeFolder } from "./folders.ts";

export interface WriteOptions {
  /** Whether a file that exists may get other content. Without it, that fails with EEXIST. */
  readonly overwrite: boolean;
  /** What the file held when it was read. If someone has changed or removed it since, the write fails with ESTALE. */
  readonly expected?: Uint8Array;
}

export type WriteAction = "created" | "updated" | "unchanged";

/**
 * Writes a file so that a kill or a full disk leaves either the old content or the new. The file keeps its mode and,
 * where the system allows, its owner. A symbolic link stays one, and missing folders are made. A file that already has
 * this content is not touched, and a read-only one is refused. Throws the system's error.
 */
export function writeSafely(path: string, content: Uint8Array | string, options: WriteOptions): WriteAction {
  const { overwrite, expected } = options;
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    // A device or a pipe, such as /dev/null, must be written to and never replaced.
    fs.writeFileSync(path, bytes);
    return "updated";
  }
  const target = followLinks(path);
  if (old) {
    if (old.size === bytes.length && fs.readFileSync(target).equals(bytes)) return "unchanged";
    if (!overwrite) throw systemError("EEXIST", "the file already exists");
    if ((old.mode & 0o222) === 0) throw systemError("EACCES", "the file is read-only");
    fs.accessSync(target, fs.constants.W_OK);
  } else makeFolder(dirname(target));

  const temporary = join(dirname(target), `.adapipe-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeReplacement(temporary, bytes, old);
    // As late as can be, since the write above may take long.
    if (expected && !(old && fs.readFileSync(target).equals(expected))) {
      throw systemError("ESTALE", "it has changed since it was read");
    }
    if (overwrite) fs.renameSync(temporary, target);
    else moveUnlessTaken(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
  return old ? "updated" : "created";
}

/** The file that a path leads to, even where the last link points to one that does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  // The caller's stat has already refused a loop of links.
  while (fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(fs.realpathSync(dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

function writeReplacement(path: string, bytes: Uint8Array, old: fs.Stats | undefined): void {
  const descriptor = fs.openSync(path, "wx", old ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (!old) return;
    keepOwner(descriptor, old);
    fs.fchmodSync(descriptor, old.mode & 0o7777);
    // Otherwise a power cut could keep the rename and lose the content. A new file has no old content to lose.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Only root may give a file away, but anyone may keep a group that they belong to. */
function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}

/** A link, unlike a rename, fails if someone else has made the file meanwhile. Some file systems have no links. */
function moveUnlessTaken(temporary: string, target: string): void {
  try {
    fs.linkSync(temporary, target);
  } catch (error) {
    if (errorCode(error) === "EEXIST") throw error;
    fs.renameSync(temporary, target);
  }
}

function systemError(code: string, text: string): Error {
  return Object.assign(new Error(text), { code });
}
