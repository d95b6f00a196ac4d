// The switches of gprbuild, gnatmake and their cleaners, which pass through in their order.

const SECTION = /^-(?:[cbl]args|kargs)(?::.+)?$/;
const BACK_TO_BUILDER = /^-[mg]args$/;
/** Those that every tool of ours has, with the same meaning. */
const SHARED = /^-(?:[PX]|aP|j\d*$|[qh]$)/;
const WITH_VALUE = ["-o", "-D", "--db"];
const LONG = new Set(
  `GCC GNATBIND GNATLINK autoconf build-script compiler-pkg-subst compiler-subst complete-output config create-map-file
  create-missing-dirs db db- distributed getrusage hash implicit-with indirect-imports keep-temp-files no-complete-output
  no-indirect-imports no-object-check no-project no-sal-binding relocate-build-tree restricted-to-languages root-dir
  single-compile-per-obj-dir slave-env source-info src-subdirs subdirs unchecked-shared-lib-imports`.split(/\s+/),
);

/** Turns each word for the builder into `--switch=WORD`. A long one that nobody knows is left to be refused. */
export function markSwitches(words: readonly string[]): string[] {
  const marked: string[] = [];
  let inSection = false;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    if (word === "--" && !inSection) return [...marked, ...words.slice(index)];
    if (inSection || SECTION.test(word) || isBuilders(word)) {
      const takesValue = !inSection && WITH_VALUE.includes(word) && index + 1 < words.length;
      marked.push(`--switch=${word}`, ...(takesValue ? [`--switch=${words[++index]}`] : []));
      inSection = SECTION.test(word) || (inSection && !BACK_TO_BUILDER.test(word));
    } else if (word === "-I" && index + 1 < words.length) marked.push(`--switch=-I${words[++index]}`);
    else if (["-P", "--project", "--switch"].includes(word)) marked.push(...words.slice(index, ++index + 1));
    else marked.push(/^[^-].*\.gpr$/i.test(word) ? `--project=${word}` : word);
  }
  return marked;
}

function isBuilders(word: string): boolean {
  if (word.startsWith("--")) return LONG.has(word.slice(2).replace(/=.*/s, "")) || word.startsWith("--RTS:");
  return word.length > 1 && word.startsWith("-") && word !== "-I" && !SHARED.test(word);
}

export class Switches {
  /** Those for the builder itself. */
  readonly own: readonly string[];
  /** `-cargs`, `-bargs` and `-largs`, each with what follows it. */
  readonly sections: readonly string[];

  constructor(words: readonly string[]) {
    const [own, sections]: [string[], string[]] = [[], []];
    let current = own;
    for (const word of words) {
      if (SECTION.test(word)) current = sections;
      if (BACK_TO_BUILDER.test(word)) current = own;
      else current.push(word);
    }
    [this.own, this.sections] = [own, sections];
  }

  has(...names: readonly string[]): boolean {
    return this.own.some((word) => names.includes(word.replace(/=.*/s, "")));
  }

  /** That of the last `-o NAME` or `--name=VALUE`. */
  value(name: string): string | undefined {
    if (name.startsWith("--")) return this.own.findLast((word) => word.startsWith(`${name}=`))?.slice(name.length + 1);
    return this.own.includes(name) ? this.own[this.own.lastIndexOf(name) + 1] : undefined;
  }

  without(...names: readonly string[]): string[] {
    const isValue = (index: number): boolean =>
      names.includes(this.own[index - 1] ?? "") && WITH_VALUE.includes(this.own[index - 1] ?? "");
    return this.own.filter((word, index) => !names.includes(word.replace(/=.*/s, "")) && !isValue(index));
  }

  /** Whether a build with these switches goes as far as an executable. */
  get links(): boolean {
    if (this.has("-u", "-U", "-n", "-M") || [...this.own, ...this.sections].some((word) => /^-gnat[cs]$/.test(word)))
      return false;
    return this.has("-c") ? this.has("-b") && this.has("-l") : this.has("-l") || !this.has("-b");
  }

  /** The folders in which gnatmake looks for sources. */
  get sourceFolders(): string[] {
    return this.own.flatMap((word) => /^-(?:a?I|A)(?!-$)(.+)/s.exec(word)?.[1] ?? []);
  }
}
