// What `pragma Annotate (CodePeer, ...)` says about threads and locks that the language does not show.
import { onceEach } from "@adapipe/flow";
import { type Entity, nameInGeneric } from "@adapipe/semantics";
import { foldName, type Pragma, type SyntaxTree, walk } from "@adapipe/syntax";

/** Plain data. The names are full ones, in any letter case, and `*` in that of an entry point matches anything. */
export type Hint =
  | { readonly kind: "daemon" | "reentrant"; readonly name: string }
  | { readonly kind: "mutex"; readonly lock: string; readonly unlock: string };

const BUILT_IN: readonly Hint[] = [{ kind: "mutex", lock: "System.Task_Lock.Lock", unlock: "System.Task_Lock.Unlock" }];

const pragmasIn = onceEach((tree: SyntaxTree): readonly { hint: Hint; token: number }[] => {
  const found: { hint: Hint; token: number }[] = [];
  if (!/_Thread_Entry_Point|,\s*Mutex\s*,/i.test(tree.source.text)) return found;
  const { units } = tree.root;
  walk(tree.root, (node) => {
    const hint = node.kind === "pragma" ? hintOf(node, tree) : undefined;
    if (!hint) return;
    // One that stands before a unit is a configuration pragma, and applies to all that follows.
    const isConfiguration = units.some(({ context }) => context.some((item) => item === node));
    found.push({ hint, token: isConfiguration ? Infinity : node.first });
  });
  return found;
});

function hintOf({ name, arguments: all }: Pragma, tree: SyntaxTree): Hint | undefined {
  const [tool = "", kind = "", first, second] = all.map(({ value }) => tree.text(value).replace(/^"\s*|\s*"$/g, ""));
  if (name.key !== "annotate" || !/^(?:codepeer|gnatsas)$/i.test(tool) || first === undefined) return undefined;
  if (/^mutex$/i.test(kind)) return second === undefined ? undefined : { kind: "mutex", lock: first, unlock: second };
  if (/^single_thread_entry_point$/i.test(kind)) return { kind: "daemon", name: first };
  return /^multiple_thread_entry_point$/i.test(kind) ? { kind: "reentrant", name: first } : undefined;
}

/** Those of a file of configuration pragmas. */
export function hintsIn(tree: SyntaxTree): Hint[] {
  return pragmasIn(tree).map(({ hint }) => hint);
}

/** A pragma in a source applies to the subprograms that are declared before it. */
function hintsFor({ tree, name }: Entity, general: readonly Hint[]): readonly Hint[] {
  const own = pragmasIn(tree).filter(({ token }) => token > name.last);
  return own.length === 0 ? general : [...own.map(({ hint }) => hint), ...general];
}

function isNamed(entity: Entity, pattern: string): boolean {
  const name = foldName(nameInGeneric(entity));
  const [first = "", ...pieces] = foldName(pattern).replaceAll(":", ".").split("*");
  const last = pieces.pop();
  if (last === undefined || !name.startsWith(first)) return name === first;
  let from = first.length;
  for (const piece of pieces) {
    const at = name.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return name.slice(from).endsWith(last);
}

/** Those that make an entry point of a subprogram. */
export function entryHints(subprogram: Entity, general: readonly Hint[]): Hint[] {
  return hintsFor(subprogram, general).filter((hint) => hint.kind !== "mutex" && isNamed(subprogram, hint.name));
}

/** The mutex that a subprogram takes or gives back. It goes by the name of the one that takes it. */
export function mutexOf(subprogram: Entity, general: readonly Hint[]): { name: string; isTaken: boolean } | undefined {
  for (const hint of [...hintsFor(subprogram, general), ...BUILT_IN]) {
    if (hint.kind !== "mutex") continue;
    const isTaken = isNamed(subprogram, hint.lock);
    if (isTaken || isNamed(subprogram, hint.unlock)) return { name: foldName(hint.lock), isTaken };
  }
  return undefined;
}
