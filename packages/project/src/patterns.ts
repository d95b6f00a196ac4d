import picomatch from "picomatch";

export function isPattern(text: string): boolean {
  return /[*?[{]/.test(text);
}

const matchers = new Map<string, (name: string) => boolean>();

/** Matches a simple file name against `*`, `?`, `[a-z]`, `[^a-z]` and `{a,b}`. */
export function matches(pattern: string, name: string): boolean {
  if (!isPattern(pattern)) return pattern === name;
  const matcher = matchers.get(pattern) ?? compile(pattern);
  matchers.set(pattern, matcher);
  return matcher(name);
}

function compile(pattern: string): (name: string) => boolean {
  try {
    // Parentheses, bars and plus signs are plain characters to gprbuild.
    return picomatch(pattern.replace(/[()|+]/g, "\\$&"), { dot: true, nonegate: true, noextglob: true });
  } catch {
    return (name) => name === pattern;
  }
}
