import { recordPath } from "@adapipe/records";

/**
 * Whether --exclude leaves out a file, given as records spell it. A pattern matches a file or a folder at any depth,
 * unless it starts with `/`, `./` or `../`.
 */
export async function excluder(patterns: readonly string[]): Promise<(file: string) => boolean> {
  const given = patterns.filter((pattern) => pattern !== "");
  if (given.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const roots = given.map((pattern) => {
    return /^\.{0,2}\//.test(pattern) ? recordPath(pattern) : `**/${pattern.replace(/\/+$/, "")}`;
  });
  const isMatch = picomatch(
    roots.flatMap((root) => [root, `${root}/**`]),
    { dot: true },
  );
  return (file) => isMatch(file);
}
