// RM 13.1: aspects that say yes or no.
import { type Entity, firstDeclaration, itemSpecifying } from "@adapipe/semantics";

/** Whether an aspect, a clause or a pragma specifies one of these for a declaration, or for the one that it completes. */
export function itemSpecifies(entity: Entity, ...keys: readonly string[]): boolean {
  const first = firstDeclaration(entity);
  return keys.some((key) => itemSpecifying(entity, key) ?? (first === entity ? undefined : itemSpecifying(first, key)));
}

/** Whether it is declared in the language's or the compiler's library. */
export function isPredefined({ scope }: Entity): boolean {
  const name = scope.unit.self?.unitName ?? "";
  return /^(?:(?:ada|system|interfaces|gnat)(?:\.|$)|unchecked_|(?:text|direct|sequential)_io$|calendar$|$)/.test(name);
}
