/** Works out what the command line, or else standard input, asks about. */
import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { defaultProject, isAdaFileName } from "@adapipe/project";
import { type AnyRecord, readRecords, unquoteFileName } from "@adapipe/records";
import { messages } from "./messages.ts";
import type { Run } from "./options.ts";

export interface Subject {
  /** A "folder" has no project or is part of that of -P, and a "file" is a source. */
  readonly kind: "project" | "folder" | "file";
  readonly path: string;
}

export async function* subjectsOf(context: Run): AsyncGenerator<Subject> {
  const { operands, options, isInteractive } = context;
  if (operands.length === 0) {
    if (options.project !== undefined) yield { kind: "project", path: options.project };
    else if (isInteractive) yield folderSubject(".");
    else yield* piped(context);
  }
  for (const operand of operands) {
    if (operand === "-") yield* piped(context);
    else for (const name of await expand(operand)) yield subjectOf(name, options);
  }
}

function kindOnDisk(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

/** A pattern that the shell left alone. One that matches nothing is reported as a missing file. */
async function expand(operand: string): Promise<string[]> {
  if (!/[*?[{]/.test(operand) || kindOnDisk(operand)) return [operand];
  const { default: glob } = await import("fast-glob");
  const names = await glob(operand, { onlyFiles: false, suppressErrors: true, followSymbolicLinks: false });
  return names.length > 0 ? names.sort() : [operand];
}

function isProjectName(name: string): boolean {
  return /\.(?:c?gpr|prj)$/i.test(name);
}

function subjectOf(name: string, options: Run["options"]): Subject {
  const found = kindOnDisk(name);
  if (found === "folder") return options.project === undefined ? folderSubject(name) : { kind: "folder", path: name };
  if (found && basename(name) === "alire.toml") return folderSubject(dirname(name));
  // A name that is not here may be that of a project on the search path, or lack its suffix.
  const isSource = found ? !isProjectName(name) && !kindOnDisk(`${name}.gpr`) : isAdaFileName(name);
  return { kind: isSource ? "file" : "project", path: name };
}

function folderSubject(folder: string): Subject {
  const project = defaultProject(resolve(folder));
  return project === undefined ? { kind: "folder", path: folder } : { kind: "project", path: project };
}

/** The names of projects and Ada files, one a line. Other names are skipped, so that git's lists can be piped in. */
async function* piped({ options, output }: Run): AsyncGenerator<Subject> {
  for await (const item of readRecords(process.stdin)) {
    if (item.kind === "text") {
      const name = unquoteFileName(item.text);
      if (isProjectName(name) || isAdaFileName(name) || basename(name) === "alire.toml") yield subjectOf(name, options);
    } else if (item.kind !== "record") {
      output.emit(messages.create("unusable-input", item.reason, { file: "<stdin>", line: item.line, column: 1 }));
    } else if (options.pass || item.record.type === "message") {
      output.emit(item.record as unknown as AnyRecord);
    } else if (item.record.type === "source" && typeof item.record.file === "string") {
      yield { kind: "file", path: item.record.file };
    }
  }
}
