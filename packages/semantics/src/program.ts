import { resolve } from "node:path";
import type { UnitFinder } from "@adapipe/project";
import type { SyntaxTree } from "@adapipe/syntax";
import { markWritesThroughAliases } from "./analysis/aliases.ts";
import { markPassedTags } from "./analysis/passed-tags.ts";
import { analyzeUnit } from "./analysis/units.ts";
import { FileModel } from "./file-model.ts";
import { Library } from "./library/library.ts";
import { type Target, targetNamed } from "./library/target.ts";
import type { Entity } from "./model/entity.ts";
import type { Scope } from "./model/scope.ts";
import { Facts } from "./resolution/facts.ts";

export interface ProgramOptions {
  readonly finder: UnitFinder;
  /** Parses a file, given its absolute path. Undefined where it cannot be read. */
  readonly load: (path: string) => SyntaxTree | undefined;
  /** The default is this machine. */
  readonly target?: Target | undefined;
}

/** A set of units that may name each other. It reads a file only when an answer needs it, and keeps the specifications. */
export class Program {
  readonly #library: Library;

  constructor({ finder, load, target = targetNamed() }: ProgramOptions) {
    this.#library = new Library({ finder, load, target });
  }

  /** The units that have been needed so far and were not found, in each spelling that they were needed in. */
  get missingUnits(): ReadonlySet<string> {
    return this.#library.missing.names;
  }

  /** The files that have been needed so far and have syntax errors. */
  get brokenFiles(): ReadonlySet<SyntaxTree> {
    return this.#library.broken;
  }

  /**
   * The tree of a file. It is the one that the program's entities point into. A file of bodies is parsed anew each time,
   * unless `keep` has asked for it to stay.
   */
  tree(file: string, keep = false): SyntaxTree | undefined {
    return this.#library.tree(resolve(file), keep);
  }

  /**
   * Says that a tree will not be analyzed again. V8 would else carry a file of bodies into its old heap, since only
   * a full collection clears a weak map. A tree that the program keeps stays as it is.
   */
  release(tree: SyntaxTree): void {
    this.#library.release(tree, resolve(tree.source.file));
  }

  /** The body of a library unit, or a subunit, by its case-folded name. */
  body(name: string): Entity | undefined {
    return this.#library.body(name);
  }

  /** The declaration of a library unit, by its case-folded name. */
  unit(name: string): Entity | undefined {
    return this.#library.declaration(name);
  }

  /** Whether an entity belongs to package Standard or the built-in System, and so is in no file. */
  isBuiltIn(entity: Entity): boolean {
    return this.#library.isBuiltIn(entity.tree);
  }

  /**
   * For a question about one place of `tree`. In other files, a subtype mark is then taken from the first used package
   * that has it, and the rest are not read. They could only show that mark to be ambiguous, and its file illegal.
   */
  readingSparingly<Result>(tree: SyntaxTree, work: () => Result): Result {
    this.#library.focus = tree;
    try {
      return work();
    } finally {
      this.#library.focus = undefined;
    }
  }

  /** Resolves every name of a tree; with `token`, only those of the declaration or statement around that token. */
  analyze(tree: SyntaxTree, token?: number): FileModel {
    const facts = new Facts(token);
    let scope: Scope | undefined;
    for (const unit of tree.root.units) {
      const entity = facts.isWanted(unit) ? this.#library.entityOf(unit, tree) : undefined;
      if (entity) analyzeUnit(unit, (scope = entity.scope), facts);
    }
    markWritesThroughAliases(facts, tree);
    markPassedTags(facts, tree.root);
    return new FileModel(tree, facts, scope);
  }
}
