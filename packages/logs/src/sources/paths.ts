// From a file's name as a tool printed it to its path here. GNAT prints bare names, and a log may be from another machine.
import { basename, join, posix, resolve, sep } from "node:path";
import type { ProjectTree } from "@adapipe/project";
import { isFile } from "@adapipe/project/files";
import { recordPath } from "@adapipe/records";
import { recent } from "./recent.ts";

export interface PathSettings {
  /** Called when a name first needs it. */
  readonly project: () => ProjectTree | undefined;
  /** Whether the user has named the project. It then knows better than the working folder. */
  readonly isProjectGiven: boolean;
  readonly folders: readonly string[];
}

const WINDOWS_ROOT = /^(?:[A-Za-z]:\/|\/\/)/;
const PREDEFINED = /^(?:[agis]-.*|ada|gnat|interfac|system)\.ad[sb]$/;

export class Paths {
  readonly #settings: PathSettings;
  #byName: Map<string, string[]> | undefined;

  constructor(settings: PathSettings) {
    this.#settings = settings;
  }

  /** The path as records spell it. A file that cannot be found, or could be one of several, keeps its name. */
  readonly locate = recent(50_000, (printed): string => {
    const name = printed.replaceAll("\\", "/");
    const found = this.#find(name);
    if (found !== undefined) return recordPath(found);
    return /^<.*>$/.test(name) || (sep === "/" && WINDOWS_ROOT.test(name)) ? name : recordPath(name);
  });

  #find(name: string): string | undefined {
    if (!name.includes("/")) {
      const inFolders = [".", ...this.#settings.folders].map((folder) => join(folder, name)).find(isFile);
      const inProject = inFolders === undefined || this.#settings.isProjectGiven ? this.#inProject(name) : undefined;
      return inProject ?? inFolders ?? this.#inRuntime(name);
    }
    if (isFile(name)) return name;
    // The checkout may have been somewhere else. The last folder and the name must still agree.
    const parts = posix.normalize(name).split("/");
    const isForeign = name.startsWith("/") || name.startsWith("../") || WINDOWS_ROOT.test(name);
    const tails = isForeign ? parts.slice(1, -1).map((_, index) => parts.slice(index + 1).join("/")) : [];
    return tails.find(isFile) ?? (this.#settings.isProjectGiven ? this.#inProject(name) : undefined);
  }

  #inProject(name: string): string | undefined {
    const namesakes = this.#index().get(posix.basename(name).toLowerCase()) ?? [];
    const exact = namesakes.filter((file) =>
      file.replaceAll(sep, "/").endsWith(`/${name.split("/").slice(-2).join("/")}`),
    );
    const candidates = exact.length > 0 ? exact : namesakes;
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  #inRuntime(name: string): string | undefined {
    const folders = PREDEFINED.test(name) ? (this.#settings.project()?.runtimeSourceDirs() ?? []) : [];
    return folders.map((folder) => resolve(folder, name)).find(isFile);
  }

  #index(): Map<string, string[]> {
    if (this.#byName) return this.#byName;
    const tree = this.#settings.project();
    const byName = (this.#byName = new Map<string, string[]>());
    for (const file of new Set(
      [...(tree?.sources("all").sources ?? []), ...(tree?.projects ?? [])].map(({ file }) => file),
    )) {
      const key = basename(file).toLowerCase();
      byName.set(key, [...(byName.get(key) ?? []), file]);
    }
    return byName;
  }
}
