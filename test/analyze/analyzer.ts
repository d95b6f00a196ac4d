import { run } from "../helpers/index.ts";

/** The analyzer's messages about these files. Throws if it could not run, or could not read one of them. */
export function analyze(cwd: string, level: number, files: string[]) {
  const result = run("ada-analyze", ["--level", String(level), ...files], { cwd });
  const messages = result.of("message");
  const unranked = messages.find((message) => message.severity === "error" && !message.rank);
  if (result.status === null || result.status > 1 || unranked) {
    throw new Error(`ada-analyze failed in ${cwd}: ${result.stderr}${JSON.stringify(unranked) ?? ""}`);
  }
  return messages.filter((message) => message.rank);
}

export const describeMessage = ({ file, line, column, rank, id, text }) =>
  `${file}:${line}:${column}: ${rank} ${id}: ${text}`;
