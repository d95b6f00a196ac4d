// A site's folder may hold other people's files. Each of ours ends in a seal, which is a hash of its path and text.
// So a page that someone has edited, copied or renamed is theirs, and a run that is killed leaves no list out of date.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import type { SiteFile } from "./site/site.ts";

const DATA = "data";
const SEAL_LENGTH = sealOf("", new Uint8Array()).length;

export class SiteFolder {
  readonly #kept = new Set<string>();

  constructor(private readonly root: string) {}

  pathOf(path: string): string {
    return join(this.root, path);
  }

  /** The bytes to write, after which `staleFiles` leaves this one out. */
  seal({ path, text }: SiteFile): Uint8Array {
    this.#kept.add(path);
    const bytes = Buffer.from(text);
    return Buffer.concat([bytes, sealOf(path, bytes)]);
  }

  /** Whether something stands there that is not ours. */
  isTaken(path: string): boolean {
    return tryLstat(this.pathOf(path)) !== undefined && !this.#isSealed(path);
  }

  /** Those of earlier runs. */
  staleFiles(): string[] {
    const paths = [...namesIn(this.root), ...namesIn(this.pathOf(DATA)).map((name) => `${DATA}/${name}`)];
    return paths.filter((path) => !this.#kept.has(path) && this.#isSealed(path));
  }

  #isSealed(path: string): boolean {
    const stats = tryLstat(this.pathOf(path));
    if (!stats?.isFile() || stats.size < SEAL_LENGTH) return false;
    try {
      // The end alone rules out a foreign file, however large.
      if (!tailOf(this.pathOf(path), stats.size).includes("ada-html")) return false;
      const bytes = fs.readFileSync(this.pathOf(path));
      return sealOf(path, bytes.subarray(0, -SEAL_LENGTH)).equals(bytes.subarray(-SEAL_LENGTH));
    } catch {
      return false;
    }
  }
}

/** A comment, which has one length in all three languages. */
function sealOf(path: string, bytes: Uint8Array): Buffer {
  const hash = createHash("sha256").update(`${path}\0`).update(bytes).digest("hex").slice(0, 24);
  return Buffer.from(path.startsWith(`${DATA}/`) ? `/*** ada-html ${hash} **/\n` : `<!-- ada-html ${hash} -->\n`);
}

function tailOf(path: string, size: number): Buffer {
  const tail = Buffer.alloc(SEAL_LENGTH);
  const descriptor = fs.openSync(path, "r");
  try {
    fs.readSync(descriptor, tail, 0, SEAL_LENGTH, size - SEAL_LENGTH);
  } finally {
    fs.closeSync(descriptor);
  }
  return tail;
}

function tryLstat(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}
