// Finds the project of a file that came without one, so that an editor, a hook and -P all format it alike.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { defaultProject, type LoadOptions, loadProjectTree, type ProjectTree, projectsIn } from "@adapipe/project";
import type { Message } from "@adapipe/records";
import { memoized, messageAt } from "./layer.ts";
import { hasSettings } from "./project-packages.ts";
import { readLines } from "./text-files.ts";

/** Gives the tree whose settings apply to an absolute path. The search goes up, as far as the top of a repository. */
export function projectFinder(options: LoadOptions): (file: string) => ProjectTree | undefined {
  const treeOf = memoized((file: string) => (mayHaveSettings(file) ? loadProjectTree(file, options) : undefined));
  const offeredIn = memoized(defaultProject);
  const projectsAbove: (folder: string) => string[] = memoized((folder) => {
    const found = projectsIn(folder);
    const offered = found.length > 1 ? offeredIn(folder) : undefined;
    const own = offered === undefined ? found : [...new Set([offered, ...found])];
    const isTop = folder === dirname(folder) || existsSync(join(folder, ".git"));
    return isTop ? own : [...own, ...projectsAbove(dirname(folder))];
  });
  return (file) => {
    const projects = projectsAbove(dirname(file));
    const owner = projects.find((project) => holds(treeOf(project), file));
    if (owner !== undefined) return treeOf(owner);
    // The file may be a source in another scenario, or in a project that cannot be read.
    const [nearest] = projects;
    return nearest !== undefined && offeredIn(dirname(nearest)) === nearest ? treeOf(nearest) : undefined;
  };
}

/** Loading a project takes longer than formatting a file, and most projects have nothing to say. */
function mayHaveSettings(project: string): boolean {
  const content = readLines(project);
  const code = "lines" in content ? content.lines.map((line) => line.replace(/^\s*--.*/, "")).join(" ") : "";
  return /\bpackage\s+(?:pretty_printer|format)\b|\bextends\b/i.test(code);
}

/** A file that an editor has yet to save is no source, but lies in a source folder. */
function holds(tree: ProjectTree | undefined, file: string): boolean {
  if (!tree?.root) return false;
  return tree.sourcesOfFile(file).length > 0 || (!existsSync(file) && tree.root.sourceDirs().includes(dirname(file)));
}

/** What a project's errors mean for its settings. Missing imports alone are usual in code that is not built. */
export function doubtsAbout({ root, diagnostics }: ProjectTree): Message[] {
  const isComplete = root !== undefined && hasSettings(root);
  const errors = diagnostics.filter(({ severity, id, file }) => {
    return severity === "error" && (id !== "project-not-found" || !isComplete) && mayHaveSettings(file);
  });
  const unreadable = errors.find(({ id }) => id === "project-syntax");
  const error = unreadable ?? errors[0];
  if (!error) return [];
  const { file, line, column, text } = error;
  const place = { file, line, column };
  if (unreadable) return [messageAt("bad-setting", `this project's settings cannot be read: ${text}`, place)];
  return [messageAt("doubtful-settings", `this project's settings may be incomplete: ${text}`, place)];
}
