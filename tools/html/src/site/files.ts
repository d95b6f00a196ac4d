import { isAdaFileName } from "@adapipe/project";
import { isFile } from "@adapipe/project/files";
import type { Facts } from "../facts/facts.ts";

/**
 * The files that records other than `source` bring into the site. A message may be about any file at all, and the site
 * may be published, so it brings only one that is named like Ada or a project.
 */
export function filesOfRecords({ files, findings }: Facts): string[] {
  const mentioned = new Set(findings.flatMap(({ file, isRemoved }) => (isRemoved ? [] : (file ?? []))));
  return [...files, ...[...mentioned].filter((file) => (isAdaFileName(file) || isProjectFile(file)) && isFile(file))];
}

export function isProjectFile(file: string): boolean {
  return /\.gpr$/i.test(file);
}
