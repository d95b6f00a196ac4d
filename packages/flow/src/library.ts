// Finds the lowered body that a call runs, in whichever file it is.
import {
  actualOf,
  type Entity,
  firstDeclaration,
  formalsOf,
  type Program,
  specificationScope,
  tableOf,
  valueOfEntity,
} from "@adapipe/semantics";
import type { SyntaxTree } from "@adapipe/syntax";
import { finalCallee } from "./callees.ts";
import { elaborationOrder } from "./elaboration.ts";
import { type LoweredFile, lowerFile } from "./files.ts";
import type { Procedure } from "./form/control.ts";
import type { Variable } from "./form/data.ts";
import { type OverflowModes, STRICT } from "./overflow-modes.ts";
import { itemSpecifies } from "./subtypes/aspects.ts";
import { subtypeOf } from "./subtypes/declared.ts";
import { encode } from "./subtypes/scalars.ts";
import { onceEach } from "./subtypes/subtype.ts";
import { genericsAround, variableOf } from "./variables.ts";

export class FlowLibrary {
  readonly #files = new Map<SyntaxTree, LoweredFile>();

  /** `overflowModes` hold where no pragma of a source says otherwise. */
  constructor(
    private readonly program: Program,
    private readonly overflowModes: OverflowModes = STRICT,
  ) {}

  /** The tree must be one that the program keeps. */
  procedures(tree: SyntaxTree): readonly Procedure[] {
    return this.#file(tree).procedures;
  }

  /** Undefined where it is imported, missing or in a file with syntax errors. With `within`, no other file is read. */
  bodyOf(callee: Entity, within?: SyntaxTree): Procedure | undefined {
    const seen = new Set<Entity>();
    let found: Procedure | Entity | undefined = callee;
    while (found && !("blocks" in found) && !seen.has(found)) {
      seen.add(found);
      const next: Procedure | Entity | undefined = this.#completion(found, within);
      found = next && !("blocks" in next) ? finalCallee(next) : next;
      // The instance would be lost on the way.
      if (found && !("blocks" in found) && instanceAround(found)) return undefined;
    }
    return found && "blocks" in found ? found : undefined;
  }

  /** Those of some units, and of all that depend on one of them, in an order in which they can run before a main program. */
  elaborations(main: Entity, units: ReadonlySet<string>): Procedure[] {
    return elaborationOrder(this.program, main, units).flatMap((unit) =>
      this.procedures(unit.tree).filter(
        ({ kind, extent }) => kind === "elaboration" && extent.first === unit.declaration.first,
      ),
    );
  }

  #completion(callee: Entity, within: SyntaxTree | undefined): Procedure | Entity | undefined {
    const { declaration, tree, scope, name } = callee;
    if (/^(?:formal|abstract)_/.test(declaration.kind) || itemSpecifies(callee, "import", "interface"))
      return undefined;
    const search = (candidate: SyntaxTree | undefined): Procedure | Entity | undefined => {
      if (!candidate || (within && candidate !== within)) return undefined;
      const { completions, subunits } = this.#file(candidate);
      const completion = completions.get(name);
      if (typeof completion !== "string" && completion) return candidate.hasErrors ? undefined : completion;
      const names = within ? [] : completion ? [completion] : subunits;
      for (const subunit of names) {
        const inner = this.program.body(subunit)?.tree;
        const result = inner === candidate ? undefined : search(inner);
        if (result) return result;
      }
      return undefined;
    };
    const unit = scope.unit.self?.unitName;
    const isComplete = !/^(?:subprogram|entry|task_type|single_task)_declaration$/.test(declaration.kind);
    if (within || isComplete || unit === undefined) return search(within ?? tree);
    return search(this.program.body(unit)?.tree) ?? search(tree);
  }

  #file(tree: SyntaxTree): LoweredFile {
    let file = this.#files.get(tree);
    if (!file) this.#files.set(tree, (file = lowerFile(this.program.analyze(tree), this.overflowModes)));
    return file;
  }
}

/** The innermost instance that a subprogram is, or is declared in. */
export function instanceAround(callee: Entity): Entity | undefined {
  return callee.instantiation ? callee : genericsAround(callee.scope).find(({ instantiation }) => instantiation);
}

const copies = onceEach(() => new WeakMap<Entity, Variable>());

/** The body of a generic unit is lowered once. This gives what one of its variables is in the instance that a callee is of. */
export function inInstance(variable: Variable, callee: Entity): Variable {
  const generics = variable.scope ? genericsAround(variable.scope) : [];
  if (generics.length === 0) return variable;
  const instances = [callee, ...genericsAround(callee.scope)].filter(({ instantiation }) => instantiation);
  const instance = instances.find(({ template }) => template && generics.includes(firstDeclaration(template)));
  if (!instance) return variable;
  const known = copies(variable).get(instance) ?? copyFor(variable, instance);
  copies(variable).set(instance, known);
  return known;
}

function copyFor(variable: Variable, instance: Entity): Variable {
  const { entity } = variable;
  const visible =
    entity?.kind === "variable" && instance.kind === "package" ? tableOf(specificationScope(instance).part) : undefined;
  const own = entity && visible?.names.get(entity.key)?.find(({ name }) => name === entity.name);
  if (own) return variableOf(own);
  const formal = entity && formalsOf(instance).find(({ name }) => name === entity.name);
  const value = formal && entity && staticValueIn(variable, entity, formal);
  const sort = value === undefined ? variable.sort : { ...variable.sort, span: { low: value, high: value } };
  return { ...variable, sort, scope: instance.instantiation?.scope };
}

/** That of a formal object, or of a bound of a formal type. */
function staticValueIn(variable: Variable, generic: Entity, formal: Entity): bigint | undefined {
  const actual = subtypeOf(formal);
  if (formal.kind !== "type") return variable.isConstant ? encode(valueOfEntity(formal), actual) : undefined;
  const own = subtypeOf(generic);
  for (const range of actualOf(formal) ? (["range", "baseRange"] as const) : []) {
    for (const end of ["first", "last"] as const) {
      const limit = actual[range]?.[end];
      if (own[range]?.[end] === variable && typeof limit === "bigint") return limit;
    }
  }
  return undefined;
}
