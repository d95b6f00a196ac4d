// Runs all rules in one walk of a tree.
import type { Message } from "@adapipe/records";
import type { Program } from "@adapipe/semantics";
import { type Node, type NodeKind, type Position, type SyntaxTree, Trivia, walk } from "@adapipe/syntax";
import { messages } from "../messages.ts";
import type { CheckedFile, Details, Edit, Place, Span } from "../rule.ts";
import { FileSemantics } from "../semantics/file-semantics.ts";
import type { Semantics } from "../semantics/model.ts";
import { fixOf, removal } from "./edits.ts";
import { applyExemptions } from "./exemptions.ts";
import { type Finding, type Gathered, inSourceOrder, type Instance } from "./finding.ts";
import { Parents } from "./parents.ts";

export interface Checked {
  /** In source order. Those that are exempted have a `suppression`. */
  readonly findings: readonly Finding[];
  readonly gathered: readonly Gathered[];
  /** About rules that failed, and about exemptions. */
  readonly problems: readonly Message[];
}

export class Checker {
  /** The indexes of the instances that visit each kind of node. */
  readonly #visitors = new Map<NodeKind, number[]>();

  /** `known` has the names that an exemption may use. */
  constructor(
    readonly instances: readonly Instance[],
    private readonly known: readonly string[],
  ) {
    for (const [index, { rule }] of instances.entries()) {
      for (const kind of new Set(rule.visits)) this.#visitors.set(kind, [...(this.#visitors.get(kind) ?? []), index]);
    }
  }

  check(tree: SyntaxTree, program: Program): Checked {
    const visit = new Visit(tree, program, this.instances);
    walk(tree.root, (node) => visit.enter(node, this.#visitors.get(node.kind)), visit.leave);
    program.release(tree);
    const { findings, gathered, failures } = visit;
    const problems = applyExemptions(tree, this.instances, this.known, [
      ...findings,
      ...gathered.flatMap(({ finding }) => finding ?? []),
    ]);
    return { findings: findings.sort(inSourceOrder), gathered, problems: [...failures.values(), ...problems] };
  }
}

/** V8 keeps the getter of an object literal in its old heap, and with it all that is known of the file. */
class LazySemantics {
  readonly #resolve: () => Semantics;

  constructor(resolve: () => Semantics) {
    this.#resolve = resolve;
  }

  get semantics(): Semantics {
    return this.#resolve();
  }
}

class Visit {
  readonly findings: Finding[] = [];
  readonly gathered: Gathered[] = [];
  readonly failures = new Map<number, Message>();
  /** From the root to the node that is being visited. */
  readonly #path: Node[] = [];
  readonly #file: CheckedFile;
  #current = 0;
  #parents: Parents | undefined;
  #semantics: Semantics | undefined;
  #isResolving = false;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly program: Program,
    private readonly instances: readonly Instance[],
  ) {
    const { tokens } = tree;
    const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
    const members: Omit<CheckedFile, "semantics"> = {
      tree,
      isWhole: !tree.hasErrors && !hasSkippedText(tree),
      parent: (node) => this.#parent(node),
      report: (place, text, details) => void this.findings.push(this.#finding(place, text, details)),
      gather: (fact, place, text = "") => {
        const finding = place === undefined ? undefined : this.#finding(place, text);
        this.gathered.push({ instance: this.#current, fact, finding });
      },
      replace: ({ first, last }: Span, text) => ({ start: tokens.start(first), end: tokens.end(last), text }),
      insertBefore: (token, text) => insert(tokens.start(token), text),
      insertAfter: (token, text) => insert(tokens.end(token), text),
      remove: (span) => removal(tokens, span),
    };
    this.#file = Object.assign(new LazySemantics(() => this.#semantics ?? this.#resolve()), members);
  }

  enter(node: Node, visitors: readonly number[] | undefined): void {
    this.#path.push(node);
    if (!visitors) return;
    for (const index of visitors) {
      const instance = this.instances[(this.#current = index)];
      if (!instance || (this.failures.size > 0 && this.failures.has(index))) continue;
      try {
        instance.rule.check(node, this.#file, instance.values);
      } catch (error) {
        this.#fail(instance, node, error);
      }
    }
  }

  readonly leave = (): void => void this.#path.pop();

  #resolve(): Semantics {
    this.#isResolving = true;
    this.#semantics = new FileSemantics(this.program, this.tree);
    this.#isResolving = false;
    return this.#semantics;
  }

  /** One rule's fault must not cost the others' findings. An exhausted stack is for the caller, who has a larger one. */
  #fail({ rule }: Instance, node: Node, error: unknown): void {
    if (this.#isResolving || (error instanceof RangeError && /call stack/.test(error.message))) throw error;
    const cause = error instanceof Error ? (process.env.ADAPIPE_DEBUG && error.stack) || error.message : String(error);
    const text = `${rule.name} failed here, and has not checked the rest of the file: ${cause}`;
    const place = { file: this.tree.source.file, ...this.#position(node) };
    this.failures.set(this.#current, messages.create("rule-failed", text, place));
  }

  #parent(node: Node): Node | undefined {
    const depth = this.#path.lastIndexOf(node);
    if (depth >= 0) return this.#path[depth - 1];
    return (this.#parents ??= new Parents(this.tree.root)).of(node);
  }

  #position(place: Place): Position {
    if (typeof place === "number") return this.tree.tokens.position(place);
    return "offset" in place ? this.tree.source.position(place.offset) : this.tree.tokens.position(place.first);
  }

  #finding(place: Place, text: string, details?: Details): Finding {
    const { tree } = this;
    const { file } = tree.source;
    const { name: id = "", severity = "style", category = "custom", fix } = this.instances[this.#current]?.rule ?? {};
    const { line, column } = this.#position(place);
    if (typeof text !== "string") throw new Error("a finding needs a place and a text");
    const message: Message = { type: "message", tool: "ada-check", id, severity, category, text, file, line, column };
    const related = details?.related?.map((other) => ({ file, ...this.#position(other.place), text: other.text }));
    if (related) message.related = related;
    // Code that the tree lacks might depend on what a fix changes.
    const edits = details?.fix && this.#file.isWhole ? fixOf(tree, details.fix, fix) : undefined;
    if (edits) message.fix = edits;
    return { instance: this.#current, message, parameter: details?.parameter };
  }
}

function hasSkippedText({ tokens: { trivia } }: SyntaxTree): boolean {
  for (let index = 0; index < trivia.count; index++) if (trivia.kind(index) === Trivia.Skipped) return true;
  return false;
}
