import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { manifestOf, ROOT } from "./workspace.mjs";

/** The licences of the third-party packages that some of these files belong to. */
export function licenceText(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license, author } = manifestOf(folder);
    const files = readdirSync(join(ROOT, folder)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    if (files.length === 0 && !license) throw new Error(`${name} has no licence, so it cannot be bundled`);
    const texts = files.map((file) => readFileSync(join(ROOT, folder, file), "utf8").trim());
    const text = texts.join("\n\n") || `By ${author?.name ?? author ?? "its authors"}. It ships no licence text.`;
    return `${name} ${version} (${license ?? "see below"})\n\n${text}\n`;
  });
  return ["These packages are bundled with adapipe.\n", ...notices.sort()].join(`\n${"-".repeat(79)}\n`);
}
