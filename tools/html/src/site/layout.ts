// What the site calls each source, and the file of its page.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { Spot } from "../facts/findings.ts";
import type { Link } from "../shared/data.ts";
import { compareText, groupedBy } from "../shared/lists.ts";

export type View = "overview" | "units" | "names" | "messages";

export interface Naming {
  /** Without its dot. */
  readonly extension: string;
  /** Which view is `index`. */
  readonly front: View;
  /** What the dots of a source's name become in that of its page. */
  readonly dot: string;
}

export interface SourceEntry {
  readonly index: number;
  /** As records spell it. */
  readonly file: string;
  readonly name: string;
  /** The page's name without its extension. It needs no escaping in a URL or in HTML. */
  readonly stem: string;
  readonly page: string;
}

const LONGEST_STEM = 100;

export class Layout {
  readonly sources: readonly SourceEntry[];
  readonly views: Readonly<Record<View, string>>;
  readonly #byFile: ReadonlyMap<string, SourceEntry>;

  constructor(files: Iterable<string>, { extension, front, dot }: Naming) {
    const pageOf = (view: View): string => `${view === front ? "index" : view}.${extension}`;
    this.views = {
      overview: pageOf("overview"),
      units: pageOf("units"),
      names: pageOf("names"),
      messages: pageOf("messages"),
    };
    const sorted = [...new Set(files)].sort(compareText);
    const stems = stemsOf(sorted, dot, ["index", ...Object.keys(this.views)]);
    const names = namesOf(sorted);
    this.sources = sorted.map((file, index) => {
      const stem = stems[index] ?? "";
      return { index, file, name: names[index] ?? file, stem, page: `${stem}.${extension}` };
    });
    this.#byFile = new Map(this.sources.map((source) => [source.file, source]));
  }

  sourceOf(file: string | undefined): SourceEntry | undefined {
    return file === undefined ? undefined : this.#byFile.get(file);
  }

  linkOf({ file, line, column }: Spot): Link | undefined {
    if (file === undefined) return undefined;
    const source = this.sourceOf(file);
    const label = [source?.name ?? file, line, line && column].filter(Boolean).join(":");
    return { label, href: source && (line ? `${source.page}#${line}` : source.page) };
  }
}

/** Where two would be the same, also to a file system that is blind to letter case, each gets a hash of its path. */
function stemsOf(files: readonly string[], dot: string, taken: readonly string[]): string[] {
  const stems = files.map((file) => {
    const name = posix.basename(file).slice(-LONGEST_STEM);
    return name.replace(/[^\w.-]|^\./g, "_").replaceAll(".", dot);
  });
  const rivals = groupedBy([...taken, ...stems], (stem) => stem.toLowerCase());
  return stems.map((stem, index) => {
    if (rivals.get(stem.toLowerCase())?.length === 1) return stem;
    return `${stem}-${createHash("sha256").update(`${files[index]}`).digest("hex").slice(0, 12)}`;
  });
}

/** Sources outside the working folder are named from the folder that they share, unless that makes two alike. */
function namesOf(files: readonly string[]): readonly string[] {
  const root = commonFolder(files.filter((file) => /^(\w:)?\//.test(file)));
  const names = files.map((file) => (file.startsWith(root) ? file.slice(root.length) : file));
  return new Set(names).size === names.length ? names : files;
}

/** With its last slash. */
function commonFolder(paths: readonly string[]): string {
  const parent = (path: string): string => path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);
  let folder = parent(paths[0] ?? "");
  while (folder.length > 1 && !paths.every((path) => path.startsWith(folder))) folder = parent(folder);
  return folder.length > 1 ? folder : "";
}
