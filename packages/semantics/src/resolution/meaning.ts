import type { Entity, Profile } from "../model/entity.ts";
import { NO_TYPE, type Type, UNKNOWN } from "../model/type.ts";

/** How a name or an expression is read. */
export type Form =
  | "unknown"
  /** A direct name, or an expanded one. */
  | "entity"
  /** A component, or an entry or subprogram of a task or protected object. */
  | "selected"
  /** `X.Op`, with `X` as the first parameter. */
  | "prefixed"
  | "call"
  | "entry_index"
  | "index"
  | "slice"
  | "user_index"
  | "conversion"
  | "dereference"
  | "attribute"
  | "operator"
  /** These two are further readings of the same node as their `prefix`. */
  | "implicit_call"
  | "implicit_dereference"
  | "other";

/** `statement` is a call that gives no value; `other` a package, an exception, a label and the like. */
export type Role = "value" | "subtype" | "range" | "callable" | "statement" | "other";

/** One possible interpretation of a node (RM 8.6). */
export interface Meaning {
  readonly form: Form;
  readonly role: Role;
  readonly type: Type;
  readonly entity: Entity | undefined;
  /** For what is called or can be: the parameters that are still to be given. */
  readonly profile: Profile | undefined;
  /** The interpretation of the node's prefix that this one rests on. */
  readonly prefix: Meaning | undefined;
  /** How many of its parts fit only because a type is unknown. */
  readonly doubt: number;
}

export function meaning(
  form: Form,
  role: Role,
  type: Type,
  prefix?: Meaning,
  entity?: Entity,
  profile?: Profile,
  doubt = 0,
): Meaning {
  return { form, role, type, entity, profile, prefix, doubt: doubt + (prefix?.doubt ?? 0) };
}

/** A spread would give the copy another hidden class, and slow down every use of a meaning. */
export function withDoubt({ form, role, type, entity, profile, prefix }: Meaning, doubt: number): Meaning {
  return { form, role, type, entity, profile, prefix, doubt };
}

export function plainValue(type: Type): Meaning {
  return meaning("other", "value", type);
}

export function callResult(
  form: Form,
  callee: Meaning | undefined,
  entity: Entity | undefined,
  profile: Profile,
  doubt = 0,
): Meaning {
  return meaning(
    form,
    profile.result ? "value" : "statement",
    profile.result ?? NO_TYPE,
    callee,
    entity,
    profile,
    doubt,
  );
}

/** Stands for all that a missing or broken unit might declare. It loses to anything that fits without doubt. */
export const UNKNOWN_MEANING = meaning("unknown", "value", UNKNOWN, undefined, undefined, undefined, 1);
export const UNKNOWN_MEANINGS: readonly Meaning[] = [UNKNOWN_MEANING];
